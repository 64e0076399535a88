#!/bin/sh
# Shows how full the root file system is. Run it from a timer: if that stops, the layer goes.
set -eu

used=$(df --output=pcent / | tr -dc 0-9)
lcdctl --layer disk batch <<EOF
layer add disk --at 0,16 --size 128x16 --ttl 120
textbox "Disk: $used% used" --size 128x8
bar $used --at 0,8
EOF
