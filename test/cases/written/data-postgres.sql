INSERT INTO trip VALUES (1, '(Rome,)', ARRAY['(Rome,1)'::addr], 0.1, 'ab', 'ab ', 'cats'), (2, NULL, ARRAY['(x,)'::addr], 2, 'c', 'd', 'secret');
INSERT INTO two VALUES ('a');
INSERT INTO event VALUES (1, 'open', 1, 'open'), (2, 'audit', 2, 'secret');
INSERT INTO private_note VALUES (1, 'secret', 2);
