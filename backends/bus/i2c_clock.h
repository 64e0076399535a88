/* SPDX-License-Identifier: MIT */
/* The clock of an I2C adapter, which user space cannot set and only the device tree tells. */
#ifndef LCDMUX_BACKENDS_BUS_I2C_CLOCK_H
#define LCDMUX_BACKENDS_BUS_I2C_CLOCK_H

/* Takes the path of an i2c-dev node. Returns Hz, or 0 if that is not known. */
int i2c_clock_hz(const char *device);

#endif
