#!/usr/bin/env bash
# systems.sh TARBALL: the steps of .ci/run that each take a new, minimal Debian system, so that no
# package which happens to be on this machine can hide a missing dependency.
set -euo pipefail
tarball=$(realpath "$1")
cd "$(dirname "$0")/.."
# shellcheck source=scripts/common.sh
. scripts/common.sh

root=$ROOTS/ci

# in_root SCRIPT: runs it in /work there, and shows its output only if it fails.
in_root() {
	quietly "$root.log" inside "$root" sh -ec "cd /work; $1"
}

new_root() {
	copy_of_root "$1" "$root"
	mkdir "$root/work"
	cp .ci/draw.sh "$root/"
	in_root 'apt-get update'
}

# build_packages_on SUITE: from the tarball and debian/control alone, into build/packages-SUITE.
build_packages_on() {
	new_root "$1"
	unpack "$tarball" "$root/work/source"
	in_root 'apt-get build-dep -y --no-install-recommends ./source
		cd source; dpkg-buildpackage --build=binary --no-sign'
	rm -rf "build/packages-$1"
	mkdir "build/packages-$1"
	cp "$root"/work/*.{deb,changes,buildinfo} "build/packages-$1/"
}

install_packages_on() {
	new_root "$1"
	cp "build/packages-$1"/*.deb "$root/work/"
	in_root 'apt-get install -y --no-install-recommends ./*.deb gcc libc6-dev pkgconf'
	inside "$root" /draw.sh /usr
}

# clone_on SUITE: leaves a clone of the last commit in /work/lcdmux.
clone_on() {
	new_root "$1"
	git clone -q --bare "file://$PWD" "$root/lcdmux.git"
	in_root 'apt-get install -y --no-install-recommends git; git clone file:///lcdmux.git'
}

step "The packages for Debian 12, from their declared dependencies"
build_packages_on bookworm
# The guest takes longest, so it starts as soon as it can.
tests/vm/run.sh bookworm build/packages-bookworm >build/vm.log 2>&1 &
guest=$!
install_packages_on bookworm
lintian --fail-on error build/packages-bookworm/*.changes 2>/dev/null

step "The packages for Debian 13, from their declared dependencies"
build_packages_on trixie
install_packages_on trixie

step "Installing from a git URL"
clone_on bookworm
in_root 'cd lcdmux; DEB_BUILD_OPTIONS="nocheck noopt" ./run install
	apt-get install -y --no-install-recommends ./build/packages/*.deb
	cd ..; rm -rf lcdmux'
inside "$root" /draw.sh /usr

step "The smallest configuration, and musl"
new_root bookworm
unpack "$tarball" "$root/work/source"
in_root "apt-get install -y --no-install-recommends $(packages_for smallest)"
inside "$root" /work/source/.ci/smallest.sh

step "The packages for boards, cross-built and then emulated"
for arch in arm64 armhf; do
	mkdir -p "build/packages-$arch"
	DEB_BUILD_OPTIONS=noopt scripts/cross.sh $arch bookworm "$tarball" "build/packages-$arch"
	new_root bookworm
	cp "build/packages-$arch"/{lcdmux,lcdmux-web,liblcdmux1}_*.deb .ci/emulate.sh "$root/work/"
	rm -r "build/packages-$arch"
	in_root "dpkg --add-architecture $arch; apt-get update
		apt-get install -y --no-install-recommends qemu-user ./*.deb"
	inside "$root" /work/emulate.sh
done

step "The tests on Debian 13, with libgpiod 2, and armhf"
clone_on trixie
inside "$root" /work/lcdmux/.ci/debian13.sh
rm -rf --one-file-system "$root"

step "The packages under systemd, on a real kernel"
status=0
wait "$guest" || status=$?
cat build/vm.log
exit $status
