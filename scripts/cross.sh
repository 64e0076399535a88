#!/usr/bin/env bash
# cross.sh ARCH SUITE TARBALL FOLDER: cross-builds the packages into that folder. It works in a Debian
# root, which is kept for the next time, so this machine gets no package of another architecture.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/common.sh
. scripts/common.sh

arch=$1 suite=$2 tarball=$3 folder=$4
root=$ROOTS/cross-$suite
work=/work-$arch
options="${DEB_BUILD_OPTIONS:-} nocheck terse"

[ -d "$root" ] || copy_of_root "$suite" "$root"
rm -rf "${root:?}$work"
unpack "$tarball" "$root$work/source"

echo "Installing the cross compiler and the libraries in $root"
quietly "$folder/apt-$arch.log" inside "$root" sh -ec "dpkg --add-architecture $arch; apt-get update
	apt-get install -y --no-install-recommends crossbuild-essential-$arch
	apt-get build-dep -y --no-install-recommends -a $arch -P cross,nocheck $work/source"

echo "Building the packages for $arch and Debian $suite in $folder/"
quietly "$folder/build-$arch.log" inside "$root" env DEB_BUILD_OPTIONS="$options" sh -ec "cd $work/source
	dpkg-buildpackage --build=binary --no-sign --host-arch $arch --build-profiles=cross,nocheck"
install -m 644 -o "$(stat -c %u "$folder")" -g "$(stat -c %g "$folder")" "$root$work"/*.deb "$folder/"
rm -rf "${root:?}$work"
