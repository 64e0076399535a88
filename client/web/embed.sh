#!/bin/sh
# embed.sh FILE...: prints the C source of the table that page.h declares.
set -eu

echo '#include "client/web/page.h"'
echo 'const struct page_file page_files[] = {'
for file; do
	case $file in
	*.html) type=text/html ;;
	*.css) type=text/css ;;
	*.js) type=text/javascript ;;
	*.svg) type=image/svg+xml ;;
	*) echo "$0: $file is of no known type" >&2 && exit 1 ;;
	esac
	echo "{ \"${file##*/}\", \"$type; charset=utf-8\", $(wc -c <"$file"), (const unsigned char[]){"
	od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
	echo '} },'
done
echo '{ 0 } };'
