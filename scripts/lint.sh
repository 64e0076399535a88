#!/usr/bin/env bash
# Checks the format and the includes, and runs the linters. Needs build/ to be configured.
set -euo pipefail

list() {
	git ls-files --cached --others --exclude-standard -- "$@"
}

mapfile -t sources < <(list '*.[ch]')
mapfile -t scripts < <(list '*.sh' '*.bash' run .ci/run 'debian/*.postinst' 'debian/*.prerm')

echo "clang-format, shellcheck, black, flake8, mypy"
clang-format --dry-run --Werror "${sources[@]}"
shellcheck --external-sources "${scripts[@]}"
/usr/bin/python3 -m black --check --quiet client/python examples scripts tests
/usr/bin/python3 -m flake8 client/python examples scripts tests
/usr/bin/python3 -m mypy --cache-dir build/mypy client/python examples scripts
/usr/bin/python3 scripts/check_includes.py "${sources[@]}"

echo "eslint, tsc"
# A Node.js that is not Debian's does not look where Debian keeps its modules.
NODE_PATH=/usr/share/nodejs eslint --format unix --no-eslintrc \
	--config client/web/eslintrc.json client/web/page
tsc --allowJs --checkJs --noEmit --strict --skipLibCheck --target es2020 --moduleResolution node \
	client/web/page/*.js

# Only one of the two files for libgpiod compiles on any one system.
other=backends/gpio/gpiod2.c
! pkg-config --atleast-version=2 libgpiod || other=backends/gpio/gpiod1.c
echo "clang-tidy"
# The kernel module is checked by sparse instead, when tests/vm/run.sh builds it.
list '*.c' ':!tests/vm/board' | grep -vx "$other" | xargs scripts/tidy.sh
