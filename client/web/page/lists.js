// SPDX-License-Identifier: MIT
// The lists of widgets and of layers. What others have written only ever goes in as text.
import { call, find, setText } from "./api.js";

/** @typedef {import("./api.js").Widget} Widget */
/** @typedef {import("./api.js").Layer} Layer */

/** The kinds that add a value to what they hold. */
const ADDING = new Map([["graph", "Add a sample"], ["tail", "Add a line"]]);

/**
 * Rows that stay are neither moved nor made again, so they keep the focus and what has been typed.
 * @template Item
 * @param {HTMLElement} list
 * @param {Item[]} items
 * @param {(item: Item) => string} keyOf
 * @param {(item: Item) => HTMLElement} make
 * @param {(row: HTMLElement, item: Item) => void} fill
 */
function update(list, items, keyOf, make, fill) {
	const keys = new Set(items.map(keyOf)), rows = new Map();

	for (const row of list.querySelectorAll("li")) {
		if (keys.has(row.dataset.key || ""))
			rows.set(row.dataset.key, row);
		else
			row.remove();
	}
	items.forEach((item, index) => {
		const row = rows.get(keyOf(item)) || make(item);

		row.dataset.key = keyOf(item);
		if (list.children[index] !== row)
			list.insertBefore(row, list.children[index] || null);
		fill(row, item);
	});
}

/** @param {string} selector */
function fromTemplate(selector) {
	const template = /** @type {HTMLTemplateElement} */ (find(selector));

	return document.importNode(find("li", template.content), true);
}

/** @param {Widget["value"]} value */
function asText(value) {
	if (Array.isArray(value))
		return value.map(number => number === null ? "nan" : number).join(" ");
	return value === null ? "" : String(value);
}

/**
 * The field's defaultValue is the daemon's value. The browser shows that until somebody types, and
 * again once the form is reset.
 * @param {Widget} widget
 */
function makeWidget(widget) {
	const row = fromTemplate("#widget"), error = find(".error", row);
	const form = /** @type {HTMLFormElement} */ (find("form", row));
	const lines = !ADDING.has(widget.kind) && asText(widget.value).includes("\n");
	const field = lines ? document.createElement("textarea") : document.createElement("input");

	field.id = `value/${widget.layer}/${widget.name}`;
	field.dir = "auto";
	field.autocomplete = "off";
	find("label", row).setAttribute("for", field.id);
	find("label", row).after(field);
	setText(find("button", row), ADDING.has(widget.kind) ? "Add" : "Set");
	form.addEventListener("keydown", event => event.key === "Escape" && form.reset());
	form.addEventListener("reset", () => setText(error, ""));
	form.addEventListener("submit", async event => {
		const value = field.value;

		event.preventDefault();
		try {
			await call("set", { [widget.name]: value }, { layer: widget.layer });
			field.defaultValue = ADDING.has(widget.kind) ? "" : value;
			if (field.value === value)
				form.reset();
		} catch (failure) {
			setText(error, /** @type {Error} */ (failure).message);
		}
	});
	return row;
}

/**
 * @param {HTMLElement} row
 * @param {Widget} widget
 */
function fillWidget(row, widget) {
	const field = /** @type {HTMLInputElement} */ (find("input, textarea", row));
	const prompt = ADDING.get(widget.kind), text = asText(widget.value);
	const last = text.trimEnd().split(Array.isArray(widget.value) ? " " : "\n").pop();

	setText(find(".name", row), widget.name);
	setText(find(".detail", row), `${widget.kind} on ${widget.layer}${widget.overdue ? ", stale" : ""}`);
	row.classList.toggle("stale", widget.overdue);
	if (prompt) {
		field.placeholder = last ? `Last: ${last}` : prompt;
	} else {
		field.placeholder = widget.value === null ? "No value to show" : "";
		field.disabled = widget.kind === "image";
		find("button", row).toggleAttribute("disabled", field.disabled);
		if (field.defaultValue !== text)
			field.defaultValue = text;
	}
}

/** @param {Widget[]} widgets */
export function showWidgets(widgets) {
	const keyOf = (/** @type {Widget} */ widget) => `${widget.layer}/${widget.name}/${widget.kind}`;

	// The daemon's order changes as pages turn and widgets are made again.
	widgets.sort((a, b) => keyOf(a).localeCompare(keyOf(b), undefined, { numeric: true }));
	update(find("#widgets"), widgets, keyOf, makeWidget, fillWidget);
}

/** @param {Layer} layer */
function describe(layer) {
	return [
		`${layer.width}×${layer.height} at ${layer.x},${layer.y}`,
		layer.z ? `z ${layer.z}` : "",
		layer.dwell ? `page for ${layer.dwell} s` : "",
		typeof layer.owner === "number" ? `uid ${layer.owner}` : "",
	].filter(Boolean).join(" · ");
}

/**
 * @param {Layer[]} layers
 * @param {import("./api.js").Panel} panel
 */
export function showLayers(layers, panel) {
	update(find("#layers"), layers.reverse(), layer => layer.name, () => fromTemplate("#layer"), (row, layer) => {
		const unseen = layer.hidden ? "hidden" : layer.dwell ? "waiting" : "covered";

		setText(find(".name", row), layer.kind === "alert" ? "alert" : layer.name);
		setText(find(".detail", row), describe(layer));
		setText(find(".badge", row), layer.visible ? "visible" : unseen);
		row.classList.toggle("visible", layer.visible);
		Object.assign(find(".map > span", row).style, {
			left: `${100 * layer.x / panel.width}%`,
			top: `${100 * layer.y / panel.height}%`,
			width: `${100 * layer.width / panel.width}%`,
			height: `${100 * layer.height / panel.height}%`,
		});
	});
}
