/* SPDX-License-Identifier: MIT */
/* Rounding without libm, which would add a tenth to the processor time of each run of lcdctl. */
#ifndef LCDMUX_PROTOCOL_COMMON_ROUNDING_H
#define LCDMUX_PROTOCOL_COMMON_ROUNDING_H

/* From 2^52 on every double is whole. */
static inline double round_to_zero(double number)
{
	return number > -0x1p52 && number < 0x1p52 ? (double)(long long)number : number;
}

static inline double round_up(double number)
{
	return round_to_zero(number) + (number > round_to_zero(number));
}

/* Halves go away from zero. */
static inline double round_to_nearest(double number)
{
	const double whole = round_to_zero(number);

	return whole + (number - whole >= 0.5) - (whole - number >= 0.5);
}

/* NAN gives `min`. */
static inline double clamp_real(double number, double min, double max)
{
	if (number > max)
		return max;
	return number > min ? number : min;
}

#endif
