CREATE TABLE `dataset_versions` (
	`dataset` text NOT NULL,
	`version` integer NOT NULL,
	`file` text NOT NULL,
	`bytes` integer NOT NULL,
	`hash` text NOT NULL,
	`rows` integer,
	`first` text,
	`last` text,
	`added_at` integer NOT NULL,
	`content` blob NOT NULL,
	PRIMARY KEY(`dataset`, `version`),
	FOREIGN KEY (`dataset`) REFERENCES `datasets`(`name`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `datasets` (
	`name` text PRIMARY KEY NOT NULL,
	`path` text,
	`url` text,
	`reading` text NOT NULL
);
--> statement-breakpoint
ALTER TABLE `results` ADD `translations` text;--> statement-breakpoint
ALTER TABLE `runs` ADD `data_document` text REFERENCES documents(hash);--> statement-breakpoint
ALTER TABLE `runs` ADD `note` text;--> statement-breakpoint
CREATE INDEX `runs_by_study` ON `runs` (`study`);--> statement-breakpoint
CREATE INDEX `runs_by_model` ON `runs` (`model`);