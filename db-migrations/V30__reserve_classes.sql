-- Each asset's class on the report's day, beside the other arrays. Release 0.1.0 had stocks and dollars alone.
alter table reserve_report add classes text[];
