/* SPDX-License-Identifier: MIT */
/* SPI mode 3 on GPIO lines, at two calls a bit: all else changes as the clock falls. */
#include "backends/bus/drivers.h"

static void spi_gpio_open(struct bus *bus)
{
	bus->cost = (struct bus_cost){ 16 * BUS_GPIO_NS, 16 * BUS_GPIO_NS, 0 };
}

/* A kernel call by itself makes a pulse long enough for all but the slowest chips. */
static void hold_clock(const struct bus *bus)
{
	if (bus->params->pulse_ns > BUS_GPIO_NS)
		bus_hold_pins(bus);
}

static void spi_gpio_write(struct bus *bus, bool is_data, const uint8_t *bytes, size_t count)
{
	bus_set_pins(bus, BIT(PIN_CS), bus_cs_level(bus, true));
	for (size_t i = 0; i < count && !bus->error; i++) {
		for (int bit = 7; bit >= 0; bit--) {
			bus_set_pins(bus, BIT(PIN_SCLK) | BIT(PIN_MOSI) | BIT(PIN_DC),
				     pin_if(PIN_MOSI, bytes[i] >> bit & 1) |
					     pin_if(PIN_DC, is_data));
			hold_clock(bus);
			bus_set_pins(bus, BIT(PIN_SCLK), BIT(PIN_SCLK));
			hold_clock(bus);
		}
		bus->stats->bytes++;
	}
}

const struct bus_driver spi_gpio_driver = {
	.size = sizeof(struct bus),
	.idle_pins = BIT(PIN_SCLK),
	.open = spi_gpio_open,
	.write = spi_gpio_write,
};
