CREATE TABLE `bands` (
	`result` integer NOT NULL,
	`series` text NOT NULL,
	`scenario` integer NOT NULL,
	`times` blob NOT NULL,
	`quantiles` blob NOT NULL,
	PRIMARY KEY(`result`, `series`, `scenario`),
	FOREIGN KEY (`result`) REFERENCES `results`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `catalogue` (
	`kind` text NOT NULL,
	`name` text NOT NULL,
	`title` text,
	`document` text NOT NULL,
	`model_document` text,
	`path` text,
	`added_at` integer NOT NULL,
	PRIMARY KEY(`kind`, `name`),
	FOREIGN KEY (`document`) REFERENCES `documents`(`hash`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`model_document`) REFERENCES `documents`(`hash`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `chunks` (
	`run` integer NOT NULL,
	`position` integer NOT NULL,
	`result` blob NOT NULL,
	PRIMARY KEY(`run`, `position`),
	FOREIGN KEY (`run`) REFERENCES `runs`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `curves` (
	`result` integer NOT NULL,
	`series` text NOT NULL,
	`scenario` integer NOT NULL,
	`points` blob NOT NULL,
	PRIMARY KEY(`result`, `series`, `scenario`),
	FOREIGN KEY (`result`) REFERENCES `results`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `documents` (
	`hash` text PRIMARY KEY NOT NULL,
	`content` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `outcomes` (
	`result` integer NOT NULL,
	`scenario` integer NOT NULL,
	`name` text NOT NULL,
	`value` real,
	PRIMARY KEY(`result`, `scenario`, `name`),
	FOREIGN KEY (`result`) REFERENCES `results`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `results` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`hash` text NOT NULL,
	`headline` text NOT NULL,
	`summary` text NOT NULL,
	`time` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `runs` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`study` text NOT NULL,
	`title` text,
	`model` text NOT NULL,
	`status` text NOT NULL,
	`study_document` text NOT NULL,
	`model_document` text NOT NULL,
	`seed` integer NOT NULL,
	`engine` text,
	`rerun_of` integer,
	`schedule` integer,
	`skipped` integer DEFAULT 0 NOT NULL,
	`unchanged` integer DEFAULT false NOT NULL,
	`starred` integer DEFAULT false NOT NULL,
	`reported` integer DEFAULT false NOT NULL,
	`turns` integer DEFAULT 0 NOT NULL,
	`scheduled_for` integer,
	`created_at` integer NOT NULL,
	`started_at` integer,
	`finished_at` integer,
	`progress` real DEFAULT 0 NOT NULL,
	`lease` text,
	`lease_ends_at` integer,
	`lapses` integer DEFAULT 0 NOT NULL,
	`error` text,
	`result` integer,
	FOREIGN KEY (`study_document`) REFERENCES `documents`(`hash`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`model_document`) REFERENCES `documents`(`hash`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`result`) REFERENCES `results`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `runs_by_status` ON `runs` (`status`);--> statement-breakpoint
CREATE INDEX `runs_by_result` ON `runs` (`result`);--> statement-breakpoint
CREATE INDEX `runs_by_schedule` ON `runs` (`schedule`);--> statement-breakpoint
CREATE TABLE `scenarios` (
	`result` integer NOT NULL,
	`position` integer NOT NULL,
	`name` text NOT NULL,
	`details` text NOT NULL,
	PRIMARY KEY(`result`, `position`),
	FOREIGN KEY (`result`) REFERENCES `results`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `schedules` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`study` text NOT NULL,
	`path` text,
	`cron` text NOT NULL,
	`timezone` text NOT NULL,
	`keep` integer,
	`paused` integer DEFAULT false NOT NULL,
	`requested` integer DEFAULT false NOT NULL,
	`next_due` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `workers` (
	`id` text PRIMARY KEY NOT NULL,
	`seen_at` integer NOT NULL
);
