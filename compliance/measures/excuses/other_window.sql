-- The same compound in the same run is inside another of this rule's windows.
SELECT DISTINCT rid, cid FROM outcomes WHERE passed
