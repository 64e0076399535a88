#!/bin/sh
# Opens a board's settings when the knob is pressed. Each question starts on its safe answer.
set -eu

await_the_knob() {
	until lcdctl events key --json --count 1 | grep -q '"enter", "pressed": true, "repeat": false'; do
		lcdctl ping || sleep 1
	done
}

settings() {
	level=$(lcdctl status --json | sed 's/.*"backlight": \([0-9]*\).*/\1/')
	address=$(hostname -I | cut -d ' ' -f 1)
	lcdctl menu --timeout 30 --file - <<-END
		{"title": "Settings", "items": [
		  {"id": "light", "label": "Backlight", "value": $level, "step": 5, "unit": "%"},
		  {"label": "IP", "value": "${address:-none}"},
		  {"label": "Reboot", "title": "Reboot?", "back": "No", "selected": 1,
		   "items": [{"id": "reboot", "label": "Yes"}]},
		  {"label": "Power off", "title": "Power off?", "back": "No", "selected": 1,
		   "items": [{"id": "poweroff", "label": "Yes"}]},
		  "Close"]}
	END
}

while await_the_knob; do
	# The same press has paused the pages.
	lcdctl pause off
	settings | while IFS='=' read -r id value; do
		case $id in
		light) lcdctl backlight "$value" ;;
		reboot | poweroff) systemctl "$id" ;;
		esac
	done
done
