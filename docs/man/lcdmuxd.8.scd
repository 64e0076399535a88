lcdmuxd(8)

# NAME

lcdmuxd - drive one small display, and let programs share it

# SYNOPSIS

*lcdmuxd* [*--config* _FILE_] [*--socket* _PATH_] [*--check*]

# DESCRIPTION

*lcdmuxd* drives one of the panels that *lcdmux.conf*(5) lists. Programs draw on
it through sockets or a serial line, with *lcdctl*(1) or in the protocols of
*lcdmux-protocol*(7). The daemon stays in the foreground, and logs to standard
error.

The daemon keeps running when the panel is unplugged or does not answer. Clients
can go on drawing, *lcdctl status* names the cause, and the picture comes back
when the panel does. The daemon waits at most 1.6 seconds between tries.

It refuses to start when waiting would not help: when a line or a panel is in
use, when a line does not exist, or when it has no permission for a device.
Under systemd it waits for permission too, since udev may be late at boot.

Text in 9251 frames is GBK by default, and is converted by the C library. On a
system without that converter, ASCII and UTF-8 still work. A frame with GBK text
is refused, and the log says why.

# OPTIONS

*--config* _FILE_
	Read _FILE_, as *lcdmux.conf*(5) describes it. The default is
	_/etc/lcdmux/lcdmux.conf_ (under the prefix, in a build from source). If that
	does not exist, the daemon drives a virtual 128x64 panel.

*--socket* _PATH_
	Listen on this Unix socket, whatever the file says.

*--check*
	Check the file and exit. Apart from asking a framebuffer for its mode, this opens
	no device and no port, so it cannot tell whether they exist or are free.

*--list-keys*
	List the sections and keys of the file.

*--version*, *--help*
	Print the version or a summary of the options, and exit.

# SIGNALS

*SIGHUP*
	Read the file again, and apply all of it or none of it. If the daemon could
	not have started with the new file, it logs the cause and goes on with the
	old settings, connections and layers.

	After a successful reload, a connection is closed only if its listener is
	gone or has moved to another section, or if the new rules shut it out or take
	away its right to press keys. A change to the panel restarts the controller
	and keeps the picture. New font files are loaded, but a font that has been
	replaced needs a restart.

	A SIGHUP that arrives during a reload starts another one afterwards.

*SIGTERM*, *SIGINT*
	Finish any reload, save the state, leave the panel as *on-exit* says, and
	exit. If that takes more than 10 seconds, the daemon exits with status 1.

# MANY CLIENTS

*lcdmux-protocol*(7) gives the limits on connections. The totals for TCP and for
ordinary users are separate, and root counts towards neither, so a crowd on the
network cannot lock out local users, and nobody can lock out root.

As many clients as the limits allow need about 1700 file descriptors, and the
daemon raises its own soft limit to get them. If the hard limit is lower, each
user, and TCP as a whole, may take two thirds of the descriptors that the others
have left.

Clients with work take turns in one queue. A turn lasts 30 µs, or until the
message in hand is done. A program that floods the daemon therefore delays
another by one turn for each of its connections, and mostly slows down itself.

# THE PTY

When the last program closes the pty, the daemon drops the replies that it left
unread, and ends exclusive mode (TIOCEXCL) if that was set. Unless it runs as
root, it can do the latter only by making a new terminal. So programs should
always open the link, and not the name under _/dev/pts_.

The kernel passes a long write on in pieces. The daemon waits up to 25
milliseconds for each, and 50 in all, before it updates the panel. A program
that clears and redraws in one write therefore does not flicker.

# SYSTEMD

_lcdmuxd.service_ and _lcdmuxd.socket_ serve _/run/lcdmux/lcdmux.sock_. For more
panels, _lcdmuxd@NAME.service_ reads _/etc/lcdmux/NAME.conf_ and serves
_/run/lcdmux/NAME.sock_, which *lcdctl --panel* _NAME_ reaches.

The daemon takes up to 8 Unix and TCP sockets from systemd. Each serves the
section that names its address, or else *[listen]*. It stops answering the
watchdog when one bus call has lasted from a third to two thirds of
*WatchdogSec*.

The status line names the panel, its fault, or the reason why the last reload was
refused. In any 10 seconds the daemon logs at most 20 lines about clients, and 20
about everything else.

# FILES

_/run/lcdmux/lcdmux.sock_
	This is the default socket for root. For other users it is
	_$XDG_RUNTIME_DIR/lcdmux/lcdmux.sock_, or _/tmp/lcdmux-UID/lcdmux.sock_. A
	path in *LCDMUX_SOCKET* comes before these. A socket that nobody listens on is
	replaced; a live one never is.

_/run/lcdmux/lcdmux.state_
	The state file holds the layers that are not bound, their widgets, and the
	settings that clients have changed. It is replaced atomically half a second
	after a change, by way of _NAME.new_. A write that fails, as on a full disk,
	leaves the old file whole and is tried again, at most 4 seconds later. A state
	file that is damaged or from a newer version is renamed to _NAME.aside-N_. So
	is one that is in the way when a reload changes the path.

	The daemon takes a file for its own if it is a regular file, belongs to the
	daemon's user, and either starts as a state file does, or has a name that ends
	in _state_. It never changes anything else. If it finds something else, such
	as a folder, a device or a symbolic link, at a start or a reload, it logs a
	warning and does not keep the picture.

_/etc/lcdmux/fonts/_
	This folder holds your own fonts; see *lcdmux-mkfont*(1).

# EXIT STATUS

The status is 0 after a signal or a successful check, 1 after a failure, and 2
after a mistake on the command line.

# SEE ALSO

*lcdctl*(1), *lcdmux-web*(1), *lcdmux.conf*(5), *lcdmux-protocol*(7)
