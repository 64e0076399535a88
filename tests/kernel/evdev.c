/* SPDX-License-Identifier: MIT */
/* Input devices. Each is a FIFO that the test writes; eventN has the name "keypad-N". */
#include <linux/input.h>
#include <stdio.h>

#include "tests/kernel/kernel.h"

enum { DIAL_STEPS = 24 };

int evdev_ioctl(struct node *node, unsigned int request, void *argument)
{
	if (_IOC_NR(request) == _IOC_NR(EVIOCGNAME(0)))
		return snprintf(argument, _IOC_SIZE(request), "keypad-%d", node->number);
	if (_IOC_NR(request) == _IOC_NR(EVIOCGBIT(EV_ABS, 0)))
		*(uint8_t *)argument = knob("absolute-axes");
	else if (_IOC_NR(request) == _IOC_NR(EVIOCGBIT(EV_REL, 0)))
		*(unsigned long *)argument = knob("relative-axes");
	else if (request == EVIOCGABS(ABS_X))
		*(struct input_absinfo *)argument = (struct input_absinfo){ .maximum = DIAL_STEPS };
	else if (request == EVIOCGRAB)
		return knob("grabbed") ? refuse(EBUSY) : 0;
	else
		return refuse(EINVAL);
	return 0;
}
