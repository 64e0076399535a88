/* SPDX-License-Identifier: MIT */
/* The buses that a struct bus can be. */
#ifndef LCDMUX_BACKENDS_BUS_DRIVERS_H
#define LCDMUX_BACKENDS_BUS_DRIVERS_H

#include "backends/bus/bus.h"

extern const struct bus_driver spidev_driver;
extern const struct bus_driver i2c_driver;
extern const struct bus_driver parallel_driver; /* 6800 and 8080 */
extern const struct bus_driver spi_gpio_driver;
extern const struct bus_driver uart_driver;  /* only holds the port; the engine talks on bus->fd */
extern const struct bus_driver fbdev_driver; /* likewise only holds the node */

#endif
