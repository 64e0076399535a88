// SPDX-License-Identifier: MIT
// The keypad, and the keys of the keyboard that stand for it.
import { call, find, setText } from "./api.js";

const MOST_WAITING = 16;
const KEYS = new Map([
	["ArrowUp", "up"], ["ArrowDown", "down"], ["ArrowLeft", "left"], ["ArrowRight", "right"],
	["Enter", "enter"], ["Escape", "escape"],
]);

const keypad = find("#keypad");
let sent = Promise.resolve(), waiting = 0;

/**
 * Each press waits for the one before it, since requests can overtake each other.
 * @param {string} key
 */
function press(key) {
	if (waiting === MOST_WAITING)
		return;
	waiting++;
	find(`[value=${key}]`, keypad).animate({ background: ["var(--accent)", "var(--key)"] }, 200);
	sent = sent.then(() => call("key", key)).then(() => "", error => error.message).then(message => {
		setText(find(".error", keypad), message);
		waiting--;
	});
}

/** @param {boolean} allowed */
export function showKeypad(allowed) {
	keypad.hidden = !allowed;
}

for (const button of keypad.querySelectorAll("button")) {
	button.addEventListener("click", () => press(button.value));
	// A click leaves no focus here, so that Enter on the keyboard goes on meaning enter.
	button.addEventListener("mousedown", event => {
		event.preventDefault();
		if (document.activeElement instanceof HTMLElement)
			document.activeElement.blur();
	});
}

addEventListener("keydown", event => {
	const key = KEYS.get(event.key);
	const ownUse = key === "enter" ? "input, textarea, button, a" : "input, textarea";

	if (!key || keypad.hidden || event.altKey || event.ctrlKey || event.metaKey)
		return;
	if (event.target instanceof Element && event.target.matches(ownUse))
		return;
	event.preventDefault();
	press(key);
});
