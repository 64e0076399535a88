/* SPDX-License-Identifier: MIT */
#include "backends/bus/uart.h"

#include <fcntl.h>
#include <signal.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "backends/bus/drivers.h"
#include "backends/device.h"
#include "protocol/m9251/frame9251.h"

/* Older C libraries have no name for it. */
#ifndef sigev_notify_thread_id
#define sigev_notify_thread_id _sigev_un._tid
#endif

enum { MAX_CLOSE_NS = 1000000 };

int uart_check_rate(int rate, struct problem *problem)
{
	return min_int(frame9251_baud_code(rate, problem), 0);
}

int uart_configure(int fd, int rate)
{
	static const speed_t speeds[FRAME9251_BAUD_CODES] = { B115200, B57600, B38400, B19200,
							      B9600,   B4800,  B2400,  B1200 };
	struct problem unused;
	int code = frame9251_baud_code(rate, &unused);
	struct termios settings;

	if (code < 0)
		return code;
	if (tcgetattr(fd, &settings) < 0)
		return last_error();
	cfmakeraw(&settings);
	settings.c_cflag = (settings.c_cflag & ~(CSTOPB | CRTSCTS)) | CLOCAL | CREAD;
	settings.c_iflag &= ~(IXOFF | IXANY);
	if (cfsetspeed(&settings, speeds[code]) < 0 || tcsetattr(fd, TCSANOW, &settings) < 0)
		return last_error();
	return 0;
}

int uart_open(const char *path, int rate, struct problem *problem)
{
	int fd = device_claim(path, O_NONBLOCK, 0, problem), error;

	if (fd < 0)
		return fd;
	error = uart_configure(fd, rate);
	if (!error)
		return fd;
	uart_close(fd);
	if (error == -ENOTTY)
		return FAIL(problem, EINVAL, "%s is not a serial port", path);
	return problem_system(problem, error, path);
}

static void interrupt(int number)
{
	(void)number;
}

/*
 * The last close of a port waits for its output: up to 30 s, or 15 s on a USB gadget, whose driver
 * also ignores tcflush(). A signal ends that wait, and the kernel then drops the rest. Closing in
 * another thread would not do, because the next open() of the port would wait for it.
 */
void uart_close(int fd)
{
	const struct itimerspec soon = { { 0, MAX_CLOSE_NS }, { 0, MAX_CLOSE_NS } };
	const struct sigaction action = { .sa_handler = interrupt, .sa_flags = SA_RESTART };
	struct sigevent event = { .sigev_notify = SIGEV_THREAD_ID, .sigev_signo = SIGRTMIN };
	timer_t timer;
	bool timed;

	event.sigev_notify_thread_id = gettid();
	timed = sigaction(SIGRTMIN, &action, NULL) == 0 &&
		timer_create(CLOCK_MONOTONIC, &event, &timer) == 0;
	tcflush(fd, TCOFLUSH);
	if (timed)
		timer_settime(timer, 0, &soon, NULL);
	close(fd);
	if (timed)
		timer_delete(timer);
}

static void open_as_bus(struct bus *bus)
{
	bus->fd = uart_open(bus->config->device, bus->config->speed, &bus->problem);
	bus->error = min_int(bus->fd, 0);
}

const struct bus_driver uart_driver = {
	.size = sizeof(struct bus),
	.open = open_as_bus,
	.close = uart_close,
};
