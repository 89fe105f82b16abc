package audit

var ParseFile, ReadTables, AuditTable, Audit = parseFile, readTables, auditTable, audit
