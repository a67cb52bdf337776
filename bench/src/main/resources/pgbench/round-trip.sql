begin;
insert into run (status, input) values ('suspended', repeat('x', 200)) returning id as run \gset
insert into waitpoint (run_id, status, due_at) values (:run, 'pending', now() + interval '1 day')
  returning token \gset
insert into history (run_id, number, step, output)
  values (:run, 1, 'before', '{"stage": "asked"}'), (:run, 2, 'link', '{}');
commit;

begin;
update waitpoint set status = 'completed', payload = '{"ok": true}' where token = :token;
update run set status = 'completed', output = '{"ok": true}', finished_at = now() where id = :run;
insert into history (run_id, number, step, output)
  values (:run, 3, 'answer', '{"ok": true}'), (:run, 4, 'after', '{"ok": true}');
commit;
