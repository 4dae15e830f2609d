-- +goose Up
-- Records have more keys now, which only Go can work out. The first MARC import adds those of older records.
INSERT INTO settings SELECT 'keys missing', '' WHERE EXISTS (SELECT 1 FROM records);
