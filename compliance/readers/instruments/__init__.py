"""The reports and batch tables that instrument software writes."""
