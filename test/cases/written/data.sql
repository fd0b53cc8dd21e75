INSERT INTO users VALUES (1, 'ann'), (2, '02'), (3, 'bob');
INSERT INTO doc VALUES (1, 1, 0), (2, 1, 0), (3, 2, 0), (4, 1, 0);
INSERT INTO bid (id, owner_id, amount, fee, tip, budget, cap) VALUES (1, 1, 1, 1, 1, 5, 5);
