#!/bin/sh
# Start a one-node Slurm on loopback, run a small study on it and locally, and compare the scores.
#
# FOR THROWAWAY MACHINES ONLY: while it runs, Slurm has no authentication. It needs root, Debian's
# slurmctld, slurmd and slurm-client, and the `slurm` extra (docs/cluster.md).
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
conf=/etc/slurm/slurm.conf # the executor plugin drops SLURM_CONF, so it must be here

refuse() { echo "error: $1" >&2 && exit 1; }
[ -e "$conf" ] || [ -L "$conf" ] && refuse "$conf exists; this script never touches another Slurm"
[ "$(id -u)" = 0 ] || refuse "run this as root, on a throwaway machine"
for program in slurmctld slurmd sbatch; do
    command -v "$program" >/dev/null || refuse "$program is missing: apt-get install slurmctld slurmd slurm-client"
done
grep -qx -e slurmctld -e slurmd /proc/[0-9]*/comm 2>/dev/null && refuse "a Slurm daemon is already running"
"$root/run" python -c 'import snakemake_executor_plugin_slurm' 2>/dev/null ||
    refuse "the executor is missing: ./run pip install -r profiles/slurm/requirements.txt"

work=$(mktemp -d)
daemons=
clean_up() {
    [ -z "$daemons" ] || { scancel --user root || true; kill $daemons || true; wait; }
    rm -rf "$conf" "$work"
}
trap clean_up EXIT
trap 'exit 130' HUP INT TERM

mkdir -p /etc/slurm "$work/state" "$work/spool" "$work/study"
node=$(hostname -s)
cat >"$conf" <<CONF
ClusterName=proof
SlurmctldHost=$node(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=$node NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=4000
PartitionName=proof Nodes=$node Default=YES State=UP
CONF
slurmctld -D >"$work/slurmctld.log" 2>&1 &
daemons=$!
slurmd -D >"$work/slurmd.log" 2>&1 &
daemons="$daemons $!"
tries=0
until [ "$(sinfo --noheader --format %t 2>/dev/null)" = idle ]; do
    tries=$((tries + 1))
    [ "$tries" -lt 30 ] || { cat "$work"/*.log >&2; refuse "Slurm did not start"; }
    sleep 1
done

cd "$work/study"
cat >study.yaml <<'YAML'
studies:
  proof:
    blocks:
      main: {problems: [zdt1, dtlz2], algorithms: [mashoa, nsga3, moead], generations: 200, seeds: 5}
YAML
build() {
    name=$1 && shift
    "$root/run" snakemake "results/$name/scores/proof.csv" --snakefile "$root/Snakefile" \
        --configfile study.yaml --config "name=$name" "$@"
    grep -v ,runtime, "results/$name/scores/proof.csv" >"$name.csv"
}
build local --cores 2 --quiet rules
build cluster --profile "$root/profiles/slurm" --slurm-status-command squeue --slurm-no-account \
    --slurm-init-seconds-before-status-checks 5
jobs=$(squeue --noheader --states COMPLETED | wc -l)
[ "$jobs" -gt 0 ] || refuse "no job ran on Slurm"
cmp local.csv cluster.csv
echo "$jobs Slurm jobs gave the same $(($(wc -l <local.csv) - 1)) scores as the local run."
