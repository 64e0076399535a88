#!/usr/bin/env bash
# run.sh [SECONDS [TARGET...]]: fuzzes under ASan and UBSan. What it finds is left in build-fuzz/.
# A find belongs in tests/fuzz/corpus/TARGET/, which the tests replay.
set -euo pipefail
# shellcheck source=scripts/common.sh
. scripts/common.sh

seconds=${1:-300}
targets=("${@:2}")
[ ${#targets[@]} -gt 0 ] || mapfile -t targets < <(ls tests/fuzz/corpus)

build_in build
build_in build-fuzz --enable-fuzzing --disable-shared CC=clang MKFONT="$PWD/build/lcdmux-mkfont" \
	CFLAGS='-g -O1 -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all'
cd build-fuzz
quietly make.log make -j"$(nproc)" rigging

status=0
for target in "${targets[@]}"; do
	mkdir -p "corpus/$target"
	if "tests/fuzz/$target" -max_total_time="$seconds" -timeout=10 -max_len=4096 \
		-artifact_prefix="$target-" "corpus/$target" "../tests/fuzz/corpus/$target" 2>"$target.log"; then
		echo "$target: $(tail -n 1 "$target.log")"
	else
		echo "$target: a find; see build-fuzz/$target.log"
		status=1
	fi
done
exit $status
