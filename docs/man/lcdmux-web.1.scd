lcdmux-web(1)

# NAME

lcdmux-web - show an lcdmux panel in a browser, and draw on it over HTTP

# SYNOPSIS

*lcdmux-web* [*--listen* _HOST_:_PORT_] [*--socket* _PATH_] [*--token-file* _FILE_] [*--host* _NAME_]... [*--keys*]

# DESCRIPTION

*lcdmux-web* is a client of *lcdmuxd*(8) that serves HTTP. It may do what its user
may do. It starts without the daemon, and carries on when that restarts. It logs no
requests, and ends on SIGINT or SIGTERM. The document _web.md_ has examples, and
tells how to run it as a service.

# OPTIONS

*--listen* _HOST_:_PORT_
	Where to serve, which is 127.0.0.1:8080 by default. An IPv6 address stands in
	square brackets. An address beyond loopback needs *--token-file*.

*--socket* _PATH_
	The daemon's socket, or its _HOST_:_PORT_, as for *lcdctl*(1).

*--token-file* _FILE_
	Every request must bring the token in this file, which has 8 to 256 bytes. It may
	come as "Authorization: Bearer _TOKEN_", or as the password of basic
	authentication with any user name. It is never taken from a URL.

*--host* _NAME_
	Also answers to this name or address, such as that of a proxy. It may be given up
	to 8 times.

*--keys*
	Allows what is listed under *KEYS*, and gives the page a keypad.

*--help*, *--version*
	Print the options, or the version.

# PATHS

*GET /*
	The page.

*GET /screen.png*
	The picture, with dark dots in black. With *?scale=N*, from 1 to 8, each dot is
	that many pixels a side.

*GET /events*
	Server-sent events, each with a JSON object. *hello* comes first, and its
	*keys* says whether *--keys* was given. *frame* is as in *lcdmux-protocol*(7),
	so one comes at once, and a slow viewer gets the latest and not a queue.
	*away* has a *message* that says why the daemon cannot be reached. The next
	*frame* says that it is back.

*POST /api/METHOD*
	Calls a method of *lcdmux-protocol*(7), and answers with its result in JSON. The
	Content-Type must be application/json. The body is the array of params. An object
	alone stands for an array of that object, and an empty body for an empty array.

	A binary param is written as {"$hex": "ff00"}. A binary result is a plain string of
	such digits.

	Each request has a connection to the daemon of its own. So a bound layer, a
	subscription, a grab or a menu ends as soon as the request is answered. For a layer
	that goes away by itself, give it a *ttl*.

# ACCESS

The Host of a request must be localhost, a loopback address, the address that
the request came to, or a name from *--listen* or *--host*. With a token it may
also be the machine's name, with or without ".local". An Origin, if there is
one, must be that same host and port. So a page from elsewhere cannot use the
server through your browser.

Without a token, every user of the machine can draw through *lcdmux-web*. Nothing is
encrypted.

# KEYS

Without *--keys* these are refused, also within a batch:

- *key*, *grab*, the methods for menus, and subscribing to keys or buttons;
- an *alert* of 0 seconds, which dismisses one;
- a held *alert* that has *seconds*, or has the text of one that is held already, since
  it could take that one's place.

# ERRORS

A refusal is a JSON object with a *code* and a *message*, as the daemon gives them.

[[ *Status*
:[ *Code*
:< *Cause*
|  400
:  invalid, version
:  The body is not JSON, or a param is wrong.
|  401
:  login
:  The token is missing or wrong. A wrong one is answered after a quarter of a second.
|  403
:  denied
:  The Host or Origin is foreign, the call needs *--keys*, or the daemon denies it.
|  404
:  not-found, unknown-method
:  There is no such path, method, layer, widget or font.
|  405
:  invalid
:  The path does not take this HTTP method.
|  413
:  limit
:  The body is too large.
|  415
:  invalid
:  The Content-Type is not application/json.
|  422
:  limit
:  The call would pass one of the daemon's limits.
|  429
:  limit
:  There are too many viewers.
|  503
:  away, panel
:  The daemon cannot be reached, or the panel has a fault.
|  504
:  away
:  The daemon did not answer in time. It may still apply the call.

# LIMITS

[[ Connections
:< 192, and 160 from one address; further ones are closed at once
|  Viewers of /events
:  100
|  Headers
:  32 KiB
|  A body
:  128 KiB
|  An idle connection, or a viewer that reads nothing
:  30 seconds
|  Waiting for the daemon
:  5 seconds

# ENVIRONMENT

*LCDMUX_SOCKET*
	The default for *--socket*.

*LCDMUX_TOKEN_FILE*
	Holds the token of the daemon's own TCP port, if *--socket* names one that has
	a token.

# EXIT STATUS

0 after a signal, 1 if it cannot start, and 2 if the options are wrong.

# SEE ALSO

*lcdmux-protocol*(7), *lcdctl*(1), *lcdmuxd*(8)
