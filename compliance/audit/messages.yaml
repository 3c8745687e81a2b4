nothing_found: {en: holds no workbook or sequence folder., zh: 其中没有工作簿或序列文件夹。}
reader_died: {en: reading it stopped the reader. The file may be damaged., zh: 读取时程序异常终止，文件可能已损坏。}
