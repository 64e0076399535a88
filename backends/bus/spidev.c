/* SPDX-License-Identifier: MIT */
/* Four-wire SPI through spidev, with A0 and perhaps CS on GPIO lines. */
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

#include "backends/bus/drivers.h"
#include "backends/device.h"

/* On a slow clock, calls are kept short enough for the watchdog to see them return. */
enum { USUAL_BUFSIZ = 4096, CALLS_PER_SECOND = 2 };

struct spidev {
	struct bus bus;
	size_t longest; /* halved until the adapter takes it */
};

/* A controller that cannot invert its select may still serve a chip whose CS is tied high. */
static int set_mode(const struct bus *bus)
{
	uint8_t plain = SPI_MODE_0, inverted = SPI_MODE_0 | SPI_CS_HIGH;

	if (bus->params->cs_active_high && !bus->config->lines[PIN_CS][0] &&
	    ioctl(bus->fd, SPI_IOC_WR_MODE, &inverted) == 0)
		return 0;
	return ioctl(bus->fd, SPI_IOC_WR_MODE, &plain);
}

static void spidev_open(struct bus *bus)
{
	const struct panel_config *config = bus->config;
	uint8_t bits = 8;
	uint32_t hz = config->speed, byte_ns = UINT64_C(8000000000) / hz;

	CONTAINER_OF(bus, struct spidev, bus)->longest =
		min_size(USUAL_BUFSIZ, hz / 8 / CALLS_PER_SECOND);
	bus->cost = (struct bus_cost){ byte_ns, byte_ns, 2 * (BUS_TRANSFER_NS + BUS_GPIO_NS) };
	bus->fd = device_claim(config->device, 0, 0, &bus->problem);
	if (bus->fd < 0)
		bus->error = bus->fd;
	else if (set_mode(bus) < 0 || ioctl(bus->fd, SPI_IOC_WR_BITS_PER_WORD, &bits) < 0 ||
		 ioctl(bus->fd, SPI_IOC_WR_MAX_SPEED_HZ, &hz) < 0)
		bus->error = errno == ENOTTY
				     ? FAIL(&bus->problem, EINVAL, "%s is not a spidev device",
					    config->device)
				     : problem_system(&bus->problem, last_error(), config->device);
}

static void spidev_write(struct bus *bus, bool is_data, const uint8_t *bytes, size_t count)
{
	struct spidev *spi = CONTAINER_OF(bus, struct spidev, bus);
	const bool may_split = !bus->params->whole_writes;

	bus_set_pins(bus, BIT(PIN_DC) | BIT(PIN_CS),
		     pin_if(PIN_DC, is_data) | bus_cs_level(bus, true));
	while (count && !bus->error) {
		struct spi_ioc_transfer transfer = {
			.tx_buf = (uintptr_t)bytes,
			.len = may_split ? min_size(count, spi->longest) : count,
			.speed_hz = bus->config->speed,
		};

		if (ioctl(bus->fd, SPI_IOC_MESSAGE(1), &transfer) >= 0) {
			bus_stats_add(bus->stats, transfer.len);
			bytes += transfer.len;
			count -= transfer.len;
		} else if (errno == EMSGSIZE && may_split && transfer.len > 1) {
			spi->longest /= 2;
		} else {
			bus->error =
				problem_system(&bus->problem, last_error(), bus->config->device);
		}
	}
}

const struct bus_driver spidev_driver = {
	.size = sizeof(struct spidev),
	.open = spidev_open,
	.write = spidev_write,
};
