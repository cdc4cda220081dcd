CREATE TABLE `name_lists` (
	`id` integer PRIMARY KEY NOT NULL,
	`names` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `name_lists_names_unique` ON `name_lists` (`names`);--> statement-breakpoint
CREATE TABLE `run_words` (
	`run` integer PRIMARY KEY NOT NULL,
	`name_list` integer,
	`title` text,
	`has_nul` integer,
	`words` text
);
--> statement-breakpoint
CREATE INDEX `run_words_by_name_list` ON `run_words` (`name_list`);--> statement-breakpoint
DROP INDEX `runs_by_status`;--> statement-breakpoint
DROP INDEX `runs_by_study`;--> statement-breakpoint
DROP INDEX `runs_by_model`;--> statement-breakpoint
DROP INDEX `runs_by_schedule`;--> statement-breakpoint
CREATE INDEX `runs_by_id` ON `runs` (`id`,`status`,`study`,`model`,`schedule`,`starred`,`created_at`);--> statement-breakpoint
CREATE INDEX `runs_by_inputs` ON `runs` (`model`,study_document || model_document || engine || ' ' || CASE WHEN data_document IS NULL THEN '' ELSE data_document END) WHERE result IS NOT NULL;--> statement-breakpoint
CREATE INDEX `runs_by_status` ON `runs` (`status`,id DESC,`study`,`model`,`schedule`,`starred`,`created_at`);--> statement-breakpoint
CREATE INDEX `runs_by_study` ON `runs` (`study`,id DESC,`status`,`model`,`schedule`,`starred`,`created_at`);--> statement-breakpoint
CREATE INDEX `runs_by_model` ON `runs` (`model`,id DESC,`status`,`study`,`schedule`,`starred`,`created_at`);--> statement-breakpoint
CREATE INDEX `runs_by_schedule` ON `runs` (`schedule`,id DESC,`status`,`study`,`model`,`starred`,`created_at`);--> statement-breakpoint
-- Triggers, so that the words follow every write, even that of an older Wabah which was running during the upgrade.
-- They keep to old syntax, as a program whose SQLite cannot parse a trigger cannot read the file at all.
CREATE TRIGGER `run_words_fill` AFTER INSERT ON `run_words` BEGIN
	INSERT INTO name_lists (names)
	SELECT json_group_array(name) FROM runs JOIN scenarios USING (result) WHERE runs.id = NEW.run
	ON CONFLICT (names) DO NOTHING;
	UPDATE run_words SET
		name_list = (
			SELECT id FROM name_lists
			WHERE names = (SELECT json_group_array(name) FROM runs JOIN scenarios USING (result) WHERE runs.id = NEW.run)
		),
		(title, words) = (
			SELECT title,
				runs.id || ' ' || study || ' ' || coalesce(title, '') || ' ' || model || ' ' || coalesce(note, '') || ' ' ||
				coalesce(headline, '') || ' ' || coalesce((SELECT group_concat(value, ' ') FROM json_each(translations)), '')
			FROM runs LEFT JOIN results ON results.id = runs.result WHERE runs.id = NEW.run
		)
	WHERE run = NEW.run;
	UPDATE run_words SET has_nul = instr(words, char(0)) > 0 WHERE run = NEW.run;
END;--> statement-breakpoint
CREATE TRIGGER `run_words_tidy` AFTER DELETE ON `run_words` BEGIN
	DELETE FROM name_lists WHERE id = OLD.name_list AND NOT EXISTS (SELECT 1 FROM run_words WHERE name_list = OLD.name_list);
END;--> statement-breakpoint
CREATE TRIGGER `run_added` AFTER INSERT ON `runs` BEGIN
	INSERT INTO run_words (run) VALUES (NEW.id);
END;--> statement-breakpoint
CREATE TRIGGER `run_reworded` AFTER UPDATE OF `study`, `title`, `model`, `note`, `result` ON `runs` BEGIN
	DELETE FROM run_words WHERE run = NEW.id;
	INSERT INTO run_words (run) VALUES (NEW.id);
END;--> statement-breakpoint
CREATE TRIGGER `run_deleted` AFTER DELETE ON `runs` BEGIN
	DELETE FROM run_words WHERE run = OLD.id;
END;--> statement-breakpoint
INSERT INTO run_words (run) SELECT id FROM runs;
