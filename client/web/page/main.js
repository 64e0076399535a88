// SPDX-License-Identifier: MIT
// Frames come as events. The rest is asked for soon after each frame, and once a second, since a
// fault or a hidden widget changes no frame. A page that is out of sight does neither.
import { Failure, address, call, find, setText } from "./api.js";
import { showFrame, showKind } from "./glass.js";
import { showKeypad } from "./keypad.js";
import { showLayers, showWidgets } from "./lists.js";

const TICK_MS = 250, REFRESH_MS = 1000;
const KINDS = new Map([["lcd", "LCD"], ["oled", "OLED"], ["led", "LED matrix"]]);

/** @type {?EventSource} */
let events = null;
/** @type {?import("./api.js").Frame} */
let undrawn = null;
let streaming = false, refreshing = false, due = 0;

/**
 * @param {"live" | "fault" | "away"} state
 * @param {string} title
 * @param {string} reason
 */
function showState(state, title, reason = "") {
	document.body.dataset.state = state;
	document.title = state === "live" ? "lcdmux" : `${title} – lcdmux`;
	setText(find("#state"), title);
	setText(find("#notice"), reason);
	find("#notice").hidden = !reason;
}

/** @param {{code: string, message: string}} failure */
function showFailure({ code, message }) {
	if (code === "away")
		showState("away", "Daemon away", `The daemon is away: ${message}`);
	else
		showState("away", "Offline", `${message}. This page keeps trying.`);
}

/** @param {import("./api.js").Panel} panel */
function showPanel(panel) {
	const size = panel.cells ? `${panel.width / 6}×${panel.height / 8} characters`
		: `${panel.width}×${panel.height}`;
	const kind = panel.model === "virtual" ? "" : KINDS.get(panel.kind);

	showKind(panel);
	setText(find("#facts"), [panel.model, kind, size].filter(Boolean).join(" · "));
	if (panel.fault)
		showState("fault", "Panel fault", `The panel has a fault: ${panel.fault}`);
	else if (panel.backlight_fault)
		showState("fault", "Backlight fault", `The backlight has a fault: ${panel.backlight_fault}`);
	else if (!streaming)
		showState("away", "Connecting", events ? "" : "The server gives no picture. It may have too many viewers.");
	else
		showState("live", panel.asleep ? "Asleep" : "Live");
}

function draw() {
	if (undrawn)
		showFrame(undrawn);
	undrawn = null;
}

function unsubscribe() {
	if (events)
		events.close();
	events = null;
	streaming = false;
}

function subscribe() {
	events = new EventSource(address("events"));
	events.addEventListener("hello", event => showKeypad(JSON.parse(event.data).keys));
	events.addEventListener("away", event => showFailure({ code: "away", ...JSON.parse(event.data) }));
	events.addEventListener("frame", event => {
		if (!undrawn)
			requestAnimationFrame(draw);
		undrawn = JSON.parse(event.data);
		due = 0;
		if (!streaming) {
			streaming = true;
			tick();
		}
	});
	// A browser would give up after a refusal, so refresh() does all of the reconnecting.
	events.addEventListener("error", unsubscribe);
}

async function refresh() {
	try {
		// One after the other, so that they share a connection.
		const { panel } = await call("status");
		const layers = await call("layer_list"), widgets = await call("widget_list");

		showPanel(panel);
		showLayers(layers, panel);
		showWidgets(widgets);
	} catch (error) {
		if (!(error instanceof Failure))
			throw error;
		showFailure(error);
	}
	if (!events && !document.hidden)
		subscribe();
}

function tick() {
	if (document.hidden || refreshing || performance.now() < due)
		return;
	refreshing = true;
	due = performance.now() + REFRESH_MS;
	refresh().finally(() => (refreshing = false));
}

function followVisibility() {
	unsubscribe();
	if (!document.hidden)
		subscribe();
}

document.addEventListener("visibilitychange", followVisibility);
followVisibility();
setInterval(tick, TICK_MS);
