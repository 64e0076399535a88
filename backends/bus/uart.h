/* SPDX-License-Identifier: MIT */
/* A serial line for 9251 frames: raw, 8N1, no flow control. Nothing here blocks. */
#ifndef LCDMUX_BACKENDS_BUS_UART_H
#define LCDMUX_BACKENDS_BUS_UART_H

#include "protocol/common/problem.h"

int uart_check_rate(int rate, struct problem *problem);

/* Claims the port, and returns a non-blocking descriptor. */
int uart_open(const char *path, int rate, struct problem *problem);

/* Drops unsent output, for which the last close() of a port would wait. Uses SIGRTMIN. */
void uart_close(int fd);

/* Takes effect at once, even with bytes still on their way. */
int uart_configure(int fd, int rate);

/* How long that many bytes take on the line, rounded up. */
static inline int uart_milliseconds(size_t bytes, int rate)
{
	return (int)(bytes * 10 * 1000 / rate) + 1;
}

#endif
