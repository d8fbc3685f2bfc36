-- Readback owns its database, and is no superuser.
\getenv password DATABASE_PASSWORD
CREATE ROLE readback LOGIN PASSWORD :'password';
CREATE DATABASE readback OWNER readback;
