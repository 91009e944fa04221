-- The ten largest cities.
SELECT name, population / 1e6 AS "millions"
from cities
Where country <> 'Côte d''Ivoire'
ORDER BY population DESC LIMIT 10;
