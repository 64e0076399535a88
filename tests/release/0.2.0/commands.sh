# shellcheck shell=sh
# The commands and options that this release added. Each line runs by itself.
lcdctl textbox none --name temp --size 64x16 --stale 600; lcdctl bar --name cpu --at 0,20 --size 64x8
lcdctl graph --name load --at 0,32 --size 64x32; lcdctl tail --name log --at 64,32 --size 64x32
lcdctl marquee 64 0 fits --name song --width 64 --bounce; lcdctl clock 64 16 --name time --format 1%%
lcdctl set temp='21 °C' cpu=43% load='1 2 nan 4' log=first song=tune time=2%%
printf 'cpu=12\nload=3\nlog=second\n' | lcdctl set -
lcdctl set missing=1 2>/dev/null || echo $?
lcdctl widget list --json | grep -o '"\(name\|kind\)": *"[a-z]*"'
lcdctl widget list temp | grep -o '21 °C'
lcdctl widget rm cpu
lcdctl marquee 0 16 round --width 64 --loop
lcdctl layer add mine --at 8,8 --size 32x16; lcdctl fill --layer mine
lcdctl clear --all
lcdctl --cells text 2 1 cells --font 6x8; lcdctl --cells bar 50 --at 1,3 --size 10x1
lcdctl screenshot --text 2>/dev/null || echo $?
lcdctl key up down; lcdctl key unheard-of 2>/dev/null || echo $?
lcdctl events key --count 1 --json >heard & while kill -0 $! 2>/dev/null; do lcdctl key f1; done; grep -o '"name": *"f1"' heard
lcdctl menu tea coffee --title Drink --default coffee --font 6x8 & while kill -0 $! 2>/dev/null; do lcdctl key enter; done; wait $!
lcdctl number 0 100 --step 5 --default 40 --at 0,16 --size 128x32 & while kill -0 $! 2>/dev/null; do lcdctl key enter; done; wait $!
lcdctl menu tea --timeout 0.05 2>/dev/null || echo $?
lcdctl watch --keys --count 1 >/dev/null 2>&1 || echo $?
lcdctl sysinfo --once --at 0,16 --size 128x48 --z 2 --dwell 600; lcdctl clear --all
