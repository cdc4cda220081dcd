export const EVENTS: Readonly<Record<string, string>> = {
  "for {count} days": "selama {count} hari",
  "on day {day}": "pada hari ke-{day}",
  "every {count} days from day {day}": "setiap {count} hari sejak hari ke-{day}",
  "when {condition}": "saat {condition}",
  "until day {day}": "sampai hari ke-{day}",
  "until {condition}": "sampai {condition}",
  "{amount} into {to}": "{amount} masuk ke {to}",
  "{amount} out of {from}": "{amount} keluar dari {from}",
  "{amount} from {from} to {to}": "{amount} dari {from} ke {to}",
};
