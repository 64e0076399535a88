lcdmuxd(8)

# NAME

lcdmuxd - drive one small LCD, and let programs share it

# SYNOPSIS

*lcdmuxd* [*--config* _FILE_] [*--socket* _PATH_] [*--check*]

# DESCRIPTION

*lcdmuxd* owns one ST7565R, ST7567A or ST7032 panel, or a 9251-232 serial
module. Programs draw on it through sockets, with *lcdctl*(1) or in either of
the protocols of *lcdmux-protocol*(7). It stays in the foreground, and logs to
standard error.

A panel that is unplugged or does not answer is a fault, not an end: clients go
on drawing, *lcdctl status* names the cause, and the daemon starts the panel
afresh when it is back. It waits at most 1.6 seconds between tries. What waiting
cannot cure stops the start: no permission, a line or a panel that is in use, or
a line that does not exist.

# OPTIONS

*--config* _FILE_
	Read _FILE_, as *lcdmux.conf*(5) describes it. The default is
	_/etc/lcdmux/lcdmux.conf_ (under the prefix, in a build from source). If that
	does not exist, the daemon drives a virtual 128x64 panel.

*--socket* _PATH_
	Listen on this Unix socket, whatever the file says.

*--check*
	Check the file and exit. No hardware is touched.

*--list-keys*
	List the sections and keys of the file.

*--version*, *--help*
	Print, and exit.

# SIGNALS

*SIGHUP*
	Read the file again. A bad file is logged, and the old settings stay. A
	listener whose settings have changed closes its connections. A change to the
	panel restarts the controller and keeps the picture. New font files are
	picked up; a replaced one needs a restart.

*SIGTERM*, *SIGINT*
	Save the state, flush, leave the glass as *on-exit* says, and exit. After 10
	seconds the daemon gives up on that.

# SYSTEMD

_lcdmuxd.service_ and _lcdmuxd.socket_ serve _/run/lcdmux/lcdmux.sock_. For more
panels, _lcdmuxd@NAME.service_ reads _/etc/lcdmux/NAME.conf_ and serves
_/run/lcdmux/NAME.sock_, which *lcdctl --panel* _NAME_ reaches.

The daemon takes up to 8 Unix and TCP sockets from systemd. Each serves the
section that names its address, or else *[listen]*. It stops answering the
watchdog when one bus call has lasted from a third to two thirds of
*WatchdogSec*.

It logs at most 20 lines in 10 seconds about clients, and as many about all
else.

# FILES

_/run/lcdmux/lcdmux.sock_
	The default socket for root. For other users it is
	_$XDG_RUNTIME_DIR/lcdmux/lcdmux.sock_, or _/tmp/lcdmux-UID/lcdmux.sock_. A
	path in *LCDMUX_SOCKET* comes before these. A socket that nobody listens on
	is replaced; a live one never is.

_/run/lcdmux/lcdmux.state_
	Base, the lasting layers, their marquees and clocks, and the settings that
	clients have changed. It is replaced atomically half a second after a change.
	A file that is damaged, or from a newer version, is renamed to
	_NAME.aside-N_.

_/etc/lcdmux/fonts/_
	Your own fonts; see *lcdmux-mkfont*(1).

# EXIT STATUS

0 after a signal or a good check, 1 after a failure, 2 for a mistake in usage.

# SEE ALSO

*lcdctl*(1), *lcdmux.conf*(5), *lcdmux-protocol*(7)
