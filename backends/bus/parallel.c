/* SPDX-License-Identifier: MIT */
/*
 * The 6800 and 8080 buses on GPIO lines, at two calls a byte. The first sets the data and starts
 * the strobe: E rises, or WR falls. The second ends it, and the controller latches on that edge.
 * Only one of E and WR is wired, so both are always driven.
 */
#include "backends/bus/drivers.h"

#define STROBES (BIT(PIN_E) | BIT(PIN_WR))
#define DATA_LINES (0xff << PIN_D0)

static void parallel_open(struct bus *bus)
{
	bus->cost = (struct bus_cost){ 2 * BUS_GPIO_NS, 2 * BUS_GPIO_NS, 2 * BUS_GPIO_NS };
}

static void parallel_write(struct bus *bus, bool is_data, const uint8_t *bytes, size_t count)
{
	/* A0 and CS must be steady before the strobe starts. */
	bus_set_pins(bus, BIT(PIN_DC) | BIT(PIN_CS),
		     pin_if(PIN_DC, is_data) | bus_cs_level(bus, true));
	for (size_t i = 0; i < count && !bus->error; i++) {
		bus_hold_pins(bus);
		bus_set_pins(bus, DATA_LINES | STROBES, bytes[i] << PIN_D0 | BIT(PIN_E));
		bus_hold_pins(bus);
		bus_set_pins(bus, STROBES, BIT(PIN_WR));
		bus->stats->bytes++;
	}
}

const struct bus_driver parallel_driver = {
	.size = sizeof(struct bus),
	.idle_pins = BIT(PIN_WR) | BIT(PIN_RD),
	.open = parallel_open,
	.write = parallel_write,
};
