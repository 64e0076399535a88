/* SPDX-License-Identifier: MIT */
/*
 * The statistics flow down rows of characters. When those run out they go on in the next lane: the
 * other half of a very wide panel, or else the next page.
 */
#include "client/ctl/sysinfo/layout.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "protocol/command.h"
#include "protocol/common/rounding.h"

enum {
	LANE_COLUMNS = 16,   /* what a lane needs for an IPv4 address */
	ROOMY_COLUMNS = 19,  /* and for icons beside all labels */
	SHARED_COLUMNS = 14, /* for a temperature and an uptime */
	LABEL_COLUMNS = 5,
	TEMPERATURE_COLUMNS = 6,
	PERCENT_COLUMNS = 4,
	MIN_BAR_COLUMNS = 4,
};

/* Widths are in dots. */
struct flow {
	struct layout *layout;
	const struct stats *stats;
	const struct layout_font *font;
	bool cells, wraps; /* with `wraps`, a long address takes more rows and does not scroll */
	int lanes, rows;   /* on a page, and in a lane */
	int page_width, width;
	int lane, row, x; /* the next that is free; lanes count on from page to page */
};

static int dots(const struct flow *flow, int columns)
{
	return columns * flow->font->width;
}

static int room(const struct flow *flow)
{
	return flow->width - flow->x;
}

/* Adds a part at the end of the current row. Without a name it is a label. */
PRINTF_LIKE(5, 6)
static struct part *add(struct flow *flow, enum part_kind kind, const char *name, int width,
			const char *format, ...)
{
	struct part *part = &flow->layout->parts[flow->layout->count++];
	const int left = flow->lane % flow->lanes * (flow->page_width - flow->width);
	va_list arguments;

	*part = (struct part){ .kind = kind,
			       .page = flow->lane / flow->lanes,
			       .box = area_at(left + flow->x, flow->row * flow->font->height, width,
					      flow->font->height) };
	if (name)
		snprintf(part->name, sizeof(part->name), "sysinfo.%s", name);
	va_start(arguments, format);
	vsnprintf(part->value, sizeof(part->value), format, arguments);
	va_end(arguments);
	flow->layout->pages = part->page + 1;
	flow->x += width;
	return part;
}

/* Adds it only if so many characters still fit. A character panel needs its glyphs for bars. */
static bool add_icon(struct flow *flow, const char *icon, int columns)
{
	const int side = flow->font->height, spare = room(flow) - side - dots(flow, columns);

	if (flow->cells || spare < 0)
		return false;
	add(flow, PART_ICON, NULL, side, "%s", icon);
	flow->x += min_int(side * 3 / 8, spare);
	return true;
}

static void end_rows(struct flow *flow, int rows)
{
	flow->row += rows;
	flow->x = 0;
}

/* The host name of a graphic panel is a heading above all lanes. */
static bool has_wide_heading(const struct flow *flow)
{
	return !flow->cells && flow->lanes > 1 && flow->rows > GAUGE_COUNT;
}

static void next_lane(struct flow *flow)
{
	flow->lane++;
	flow->row = flow->lane < flow->lanes && has_wide_heading(flow);
}

static void need_rows(struct flow *flow, int rows)
{
	if (flow->row + rows > flow->rows)
		next_lane(flow);
}

/* Breaks after dots and colons. Gives the number of rows. */
static int wrap_address(const char *address, int columns, char *wrapped)
{
	int rows = 1, used = 0;

	while (*address) {
		int length = (int)strcspn(address, ".:");

		length += (int)strspn(address + length, ".:");
		if (used && used + length > columns) {
			*wrapped++ = '\n';
			rows++;
			used = 0;
		}
		wrapped = mempcpy(wrapped, address, length);
		address += length;
		used += length;
	}
	*wrapped = '\0';
	return rows;
}

static bool is_roomy(const struct flow *flow)
{
	return !flow->cells && flow->width >= dots(flow, ROOMY_COLUMNS);
}

static void add_host(struct flow *flow)
{
	add_icon(flow, "display", is_roomy(flow) ? 0 : max_int((int)strlen(flow->stats->host), 5));
	add(flow, PART_MARQUEE, "host",
	    (has_wide_heading(flow) ? flow->page_width : flow->width) - flow->x, "%s",
	    flow->stats->host);
	end_rows(flow, 1);
}

/* The first address stays with the host name, even if it must scroll there. */
static void add_address(struct flow *flow, int index)
{
	const char *address = flow->stats->addresses.text[index];
	const int columns = flow->width / flow->font->width;
	const char *none = columns >= (int)strlen("no network") ? "no network" : "offline";
	const int indent = is_roomy(flow) ? 3 : 0;
	char name[24], wrapped[2 * INET6_ADDRSTRLEN];
	int rows = wrap_address(address, columns - indent, wrapped);

	snprintf(name, sizeof(name), "address%d", index + 1);
	if (!flow->wraps || rows > flow->rows - (index == 0))
		rows = 1;
	need_rows(flow, rows);
	add_icon(flow, address[0] ? "globe" : "x",
		 indent ? 0 : (int)strlen(address[0] ? address : none));
	if (rows > 1)
		add(flow, PART_LEFT, name, room(flow), "%s", wrapped)->box.y1 +=
			(rows - 1) * flow->font->height;
	else
		add(flow, PART_MARQUEE, name, room(flow), "%s", address[0] ? address : none);
	end_rows(flow, rows);
}

static void add_uptime(struct flow *flow, bool shares_row)
{
	const int label = (int)strlen("Up ");
	bool has_icon;
	char uptime[32];

	stats_format_uptime(flow->stats, false, uptime, sizeof(uptime));
	has_icon = add_icon(flow, "clock", (int)strlen("Up 3d 23h"));
	if (dots(flow, label + (int)strlen(uptime)) > room(flow))
		stats_format_uptime(flow->stats, true, uptime, sizeof(uptime));
	add(flow,
	    dots(flow, label + (int)strlen(uptime)) > room(flow) ? PART_MARQUEE
	    : shares_row && !has_icon				 ? PART_RIGHT
								 : PART_LEFT,
	    "uptime", room(flow), "Up %s", uptime);
	end_rows(flow, 1);
}

static void add_temperature_and_uptime(struct flow *flow)
{
	const bool known = !isnan(flow->stats->celsius);
	const int celsius = known ? (int)round_to_nearest(flow->stats->celsius) : 0;
	const int length = snprintf(NULL, 0, "%doC", celsius);
	const bool shared =
		known && flow->width >= dots(flow, SHARED_COLUMNS) && !has_wide_heading(flow);

	need_rows(flow, 1);
	if (shared) {
		if (is_roomy(flow))
			add_icon(flow, "thermometer-half", 0);
		add(flow, PART_LEFT, "temperature", dots(flow, TEMPERATURE_COLUMNS), "%d°C",
		    celsius);
	} else if (known) {
		const bool labelled = !add_icon(flow, "thermometer-half", length) &&
				      room(flow) >= dots(flow, 2 * LABEL_COLUMNS);

		if (labelled)
			add(flow, PART_LEFT, NULL, dots(flow, LABEL_COLUMNS), "Temp");
		add(flow, labelled ? PART_RIGHT : PART_LEFT, "temperature", room(flow), "%d°C",
		    celsius);
		end_rows(flow, 1);
		need_rows(flow, 1);
	}
	add_uptime(flow, shared);
}

static void add_gauge(struct flow *flow, enum gauge gauge)
{
	static const struct {
		const char *label, *icon, *figure, *bar;
	} words[GAUGE_COUNT] = {
		[GAUGE_CPU] = { "CPU", "cpu", "cpu", "cpu-bar" },
		[GAUGE_MEMORY] = { "Mem", "memory", "memory", "memory-bar" },
		[GAUGE_DISK] = { "Disk", "hdd", "disk", "disk-bar" },
	};
	const double percent = flow->stats->percent[gauge];
	const int figure = dots(flow, PERCENT_COLUMNS),
		  gap = flow->cells ? CELL_WIDTH : dots(flow, 1) / 2;
	const int margin = flow->cells ? 0 : flow->font->height / 6;

	need_rows(flow, 1);
	if (!add_icon(flow, words[gauge].icon, PERCENT_COLUMNS) || is_roomy(flow))
		add(flow, PART_LEFT, NULL, dots(flow, LABEL_COLUMNS - 1), "%s", words[gauge].label);
	flow->x += flow->cells || is_roomy(flow) ? gap : 0;
	if (room(flow) - gap - figure >= dots(flow, MIN_BAR_COLUMNS)) {
		struct part *bar = add(flow, PART_BAR, words[gauge].bar, room(flow) - gap - figure,
				       "%.0f", isnan(percent) ? 0 : percent);

		bar->box.y0 += margin > 1 ? margin : 0;
		bar->box.y1 -= margin;
	}
	flow->x = flow->width - figure;
	add(flow, PART_RIGHT, words[gauge].figure, figure, isnan(percent) ? "--" : "%.0f%%",
	    percent);
	end_rows(flow, 1);
}

/* Gives the number of pages. */
static int fill(struct flow flow, bool wraps)
{
	*flow.layout = (struct layout){ .font = flow.font, .width = flow.page_width };
	flow.wraps = wraps;
	add_host(&flow);
	for (int i = 0; i < max_int(flow.stats->addresses.count, 1); i++)
		add_address(&flow, i);
	add_temperature_and_uptime(&flow);
	/* The gauges stay together, where one lane can hold them. */
	if (has_wide_heading(&flow) && flow.lane == 0)
		next_lane(&flow);
	else if (flow.rows >= GAUGE_COUNT)
		need_rows(&flow, GAUGE_COUNT);
	for (int gauge = 0; gauge < GAUGE_COUNT; gauge++)
		add_gauge(&flow, gauge);
	return flow.layout->pages;
}

/* An address that stands still is easier to copy, but not worth a second page. */
static bool fits_one_page(struct flow flow)
{
	if (fill(flow, true) == 1 || fill(flow, false) == 1)
		return true;
	fill(flow, true);
	return false;
}

/* A second lane is used only if one is not enough. */
static bool try_font(struct flow flow, int columns_needed)
{
	const int gap = dots(&flow, 2);
	const int half = (flow.page_width - gap) / 2 / flow.font->width * flow.font->width;

	flow.lanes = 1;
	flow.width = flow.page_width;
	if (fits_one_page(flow))
		return true;
	if (half < dots(&flow, columns_needed))
		return false;
	flow.lanes = 2;
	flow.width = half;
	return fits_one_page(flow);
}

void layout_make(struct layout *layout, const struct stats *stats, int width, int height,
		 bool cells)
{
	static const struct layout_font fonts[] = {
		{ "16x32", 16, 32 },
		{ "12x24", 12, 24 },
		{ "16x16", 8, 16 },
		{ "12x12", 6, 12 },
		{ "6x8", CELL_WIDTH, CELL_HEIGHT },
	};
	const struct layout_font *smallest = &fonts[COUNT_OF(fonts) - 1];
	struct flow flow = { .layout = layout, .stats = stats, .cells = cells };

	/* The largest type is used in which all fits one page. */
	for (flow.font = cells ? smallest : fonts; flow.font <= smallest; flow.font++) {
		const bool has_margin = !cells && width >= dots(&flow, ROOMY_COLUMNS + 3);

		flow.page_width =
			cells ? width - width % CELL_WIDTH : width - has_margin * dots(&flow, 1);
		flow.rows = height / flow.font->height;
		if (flow.font == smallest)
			try_font(flow, LANE_COLUMNS);
		else if (flow.rows > GAUGE_COUNT && width >= dots(&flow, ROOMY_COLUMNS + 2) &&
			 try_font(flow, ROOMY_COLUMNS))
			break;
	}
}

int layout_overflow(const struct layout *layout, int page)
{
	int most = 0;

	for (int i = 0; i < layout->count; i++) {
		const struct part *part = &layout->parts[i];

		if (part->page == page && part->kind == PART_MARQUEE)
			most = max_int(most, (int)strlen(part->value) * layout->font->width -
						     (part->box.x1 - part->box.x0));
	}
	return most;
}

bool layout_has_same_widgets(const struct layout *a, const struct layout *b)
{
	for (int i = 0; i < a->count && i < b->count; i++) {
		const struct part *one = &a->parts[i], *other = &b->parts[i];

		if (one->kind != other->kind || one->page != other->page ||
		    strcmp(one->name, other->name) != 0 ||
		    ((one->kind == PART_MARQUEE || one->kind == PART_ICON) &&
		     strcmp(one->value, other->value) != 0) ||
		    memcmp(&one->box, &other->box, sizeof(one->box)) != 0)
			return false;
	}
	return a->count == b->count && a->font == b->font;
}
