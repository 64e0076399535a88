/* SPDX-License-Identifier: MIT */
#include "daemon/menu/editor.h"

#include <arpa/inet.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "protocol/common/utf8.h"
#include "protocol/key.h"

enum { V4_BYTES = 4, V6_DIGITS = 32, REPEATS_TO_SPEED_UP = 16, MAX_CHOICES = 62 + 256 };

static struct character take_character(struct span *text)
{
	const struct span bytes = utf8_take_character(text);
	struct character character = { "" };

	memcpy(character.bytes, bytes.data, bytes.size);
	return character;
}

/* inet_pton() would refuse the leading zeros that clients write. */
static void read_v4(const char *text, uint8_t *address)
{
	for (int i = 0; i < V4_BYTES && *text; i++) {
		const long field = strtol(text, NULL, 10);

		address[i] = field > UINT8_MAX ? UINT8_MAX : field < 0 ? 0 : field;
		text += strcspn(text, ".");
		text += *text == '.';
	}
}

void editor_start(struct editor *editor, struct item *item)
{
	const char *value = item_string(item, STRING_VALUE);
	struct span text = span_of(value);

	editor->item = item;
	editor->cursor = editor->length = 0;
	editor->number = item_clamp(item, item->numbers[NUMBER_VALUE]);
	memset(editor->address, 0, sizeof(editor->address));
	if (item->type == ITEM_IP && item->numbers[NUMBER_V6])
		inet_pton(AF_INET6, value, editor->address);
	else if (item->type == ITEM_IP)
		read_v4(value, editor->address);
	while (item->type == ITEM_ALPHA && text.size && editor->length < item->numbers[NUMBER_HIGH])
		editor->text[editor->length++] = take_character(&text);
}

static int vertical_step(int key)
{
	return (key == KEY_NAME_UP) - (key == KEY_NAME_DOWN);
}

static int horizontal_step(int key)
{
	return (key == KEY_NAME_RIGHT) - (key == KEY_NAME_LEFT);
}

static void move_cursor(struct editor *editor, int by, int last)
{
	editor->cursor = max_int(min_int(editor->cursor + by, last), 0);
}

static int64_t power_of_ten(int exponent)
{
	int64_t power = 1;

	while (exponent--)
		power *= 10;
	return power;
}

/* How many steps a key moves a slider. */
static int64_t steps_for(const struct item *item, int key)
{
	const int64_t range = item->numbers[NUMBER_HIGH] - item->numbers[NUMBER_LOW];
	const int64_t step = item->numbers[NUMBER_STEP];

	if (key == KEY_NAME_HOME || key == KEY_NAME_END)
		return (key == KEY_NAME_END ? 1 : -1) * (step > 0 ? range / step + 2 : 0);
	return vertical_step(key) + horizontal_step(key) +
	       PAGE_STEPS * ((key == KEY_NAME_PAGE_UP) - (key == KEY_NAME_PAGE_DOWN));
}

static bool press_slider(struct editor *editor, int key)
{
	struct item *item = editor->item;
	const int64_t steps = steps_for(item, key), step = item->numbers[NUMBER_STEP];
	int64_t from = editor->number;

	if (!steps)
		return key == KEY_NAME_ENTER;
	if (item->numbers[NUMBER_ANCHORED]) {
		const int64_t past = ((from - item->numbers[NUMBER_ANCHOR]) % step + step) % step;

		from += past && steps < 0 ? step - past : -past;
	}
	item->numbers[NUMBER_VALUE] = editor->number = item_clamp(item, from + steps * step);
	item_notify(item, steps > 0 ? ITEM_RAISED : ITEM_LOWERED, NULL);
	return false;
}

static int highest_digit(const struct item *item)
{
	const int64_t low = llabs(item->numbers[NUMBER_LOW]),
		      high = llabs(item->numbers[NUMBER_HIGH]);
	int place = 0;

	while (power_of_ten(place + 1) <= (low > high ? low : high))
		place++;
	return place;
}

/* Holding a key reaches the higher digits too, for keypads that have no left and right. */
static bool press_numeric(struct editor *editor, int key, int repeats)
{
	struct item *item = editor->item;
	const int highest = highest_digit(item);
	const int speedup =
		min_int(repeats / REPEATS_TO_SPEED_UP, max_int(highest - editor->cursor - 1, 0));

	editor->number = item_clamp(
		item, editor->number + vertical_step(key) * power_of_ten(editor->cursor + speedup));
	move_cursor(editor, -horizontal_step(key), highest);
	if (key != KEY_NAME_ENTER)
		return false;
	item->numbers[NUMBER_VALUE] = editor->number;
	item_notify(item, ITEM_CHANGED, NULL);
	return true;
}

static bool accept_text(struct item *item, const char *text)
{
	item_notify(item, ITEM_CHANGED, text);
	return true;
}

static int index_of(const struct character *choices, int count, struct character character)
{
	for (int i = 0; i < count; i++)
		if (strcmp(choices[i].bytes, character.bytes) == 0)
			return i;
	return -ENOENT;
}

/* The first choice is the end of the text. */
static int list_choices(const struct item *item, struct character choices[MAX_CHOICES])
{
	const char *const sets[] = {
		item->numbers[NUMBER_CAPITALS] ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "",
		item->numbers[NUMBER_SMALL_LETTERS] ? "abcdefghijklmnopqrstuvwxyz" : "",
		item->numbers[NUMBER_DIGITS] ? "0123456789" : "",
		item_string(item, STRING_EXTRA),
	};
	int count = 1, seen = 0;

	choices[0] = (struct character){ "" };
	for (size_t i = 0; i < COUNT_OF(sets); i++) {
		for (struct span set = span_of(sets[i]); set.size && ++seen < MAX_CHOICES;) {
			choices[count] = take_character(&set);
			count += index_of(choices, count, choices[count]) < 0;
		}
	}
	return count;
}

/* Choosing "end of text" in the middle cuts off the rest only once enter is pressed there. */
static void cycle_character(struct editor *editor, int direction)
{
	struct character choices[MAX_CHOICES], *character = &editor->text[editor->cursor];
	const int count = list_choices(editor->item, choices);
	const int index =
		editor->cursor < editor->length ? index_of(choices, count, *character) : 0;

	*character = choices[(max_int(index, 0) + direction + count) % count];
	if (editor->cursor >= editor->length - 1)
		editor->length = editor->cursor + (character->bytes[0] != '\0');
}

static bool press_alpha(struct editor *editor, int key)
{
	struct item *item = editor->item;
	const bool at_end =
		editor->cursor == editor->length || !editor->text[editor->cursor].bytes[0];
	char text[EDITOR_MAX_TYPED * sizeof(struct character)] = "", *end = text;

	if (vertical_step(key) && editor->cursor < item->numbers[NUMBER_HIGH])
		cycle_character(editor, vertical_step(key));
	if (at_end && (key == KEY_NAME_LEFT || key == KEY_NAME_ENTER))
		editor->length = editor->cursor;
	if (!at_end || key == KEY_NAME_LEFT)
		move_cursor(editor, horizontal_step(key) + (key == KEY_NAME_ENTER), editor->length);
	if (key != KEY_NAME_ENTER || !at_end || editor->length < item->numbers[NUMBER_LOW])
		return false;
	for (int i = 0; i < editor->length; i++)
		end = stpcpy(end, editor->text[i].bytes);
	return accept_text(item, text);
}

static bool press_ip(struct editor *editor, int key, int repeats)
{
	const bool v6 = editor->item->numbers[NUMBER_V6];
	const int last = (v6 ? V6_DIGITS : V4_BYTES) - 1;
	uint8_t *byte = &editor->address[v6 ? editor->cursor / 2 : editor->cursor];
	char text[INET6_ADDRSTRLEN];

	if (!v6)
		*byte += vertical_step(key) * (repeats < REPEATS_TO_SPEED_UP ? 1 : 5);
	else if (editor->cursor % 2)
		*byte = (*byte & 0xf0) | ((*byte + vertical_step(key)) & 0x0f);
	else
		*byte += vertical_step(key) * 0x10;
	if (key == KEY_NAME_ENTER && editor->cursor == last)
		return accept_text(editor->item, inet_ntop(v6 ? AF_INET6 : AF_INET, editor->address,
							   text, sizeof(text)));
	move_cursor(editor, horizontal_step(key) + (key == KEY_NAME_ENTER), last);
	return false;
}

bool editor_press(struct editor *editor, int key, int repeats)
{
	switch (editor->item->type) {
	case ITEM_SLIDER:
		return press_slider(editor, key);
	case ITEM_NUMERIC:
		return press_numeric(editor, key, repeats);
	case ITEM_ALPHA:
		return press_alpha(editor, key);
	default:
		return press_ip(editor, key, repeats);
	}
}

int editor_format(const struct editor *editor, char shown[EDITOR_TEXT_SIZE])
{
	const uint8_t *address = editor->address;
	int size = 0, cursor = 0;

	if (editor->item->type != ITEM_IP) {
		size = snprintf(shown, EDITOR_TEXT_SIZE, "%.*" PRId64, editor->cursor + 1,
				editor->number);
		return size - 1 - editor->cursor;
	}
	if (editor->item->numbers[NUMBER_V6]) {
		for (int i = 0; i < V6_DIGITS / 2; i += 2)
			size += snprintf(shown + size, EDITOR_TEXT_SIZE - size, "%s%02x%02x",
					 i ? ":" : "", address[i], address[i + 1]);
		return editor->cursor + editor->cursor / 4;
	}
	for (int i = 0; i < V4_BYTES; i++) {
		size += snprintf(shown + size, EDITOR_TEXT_SIZE - size, "%s%d", i ? "." : "",
				 address[i]);
		cursor = i == editor->cursor ? size - 1 : cursor;
	}
	return cursor;
}
