<script setup lang="ts">
import { ratingSections, type Section } from '@fenestra/formats';
import type { Analysis } from '@fenestra/report';
import { computed, shallowRef, watchEffect } from 'vue';
import { analyse, isStale, openSnapshot, rated } from '../state/results.ts';
import type { Snapshot } from '../state/saved.ts';
import { contentOf, current, titleOf, units, update, workspace } from '../state/workspace.ts';
import SectionTables from './SectionTables.vue';

const pins = computed(() => workspace.value.pins);

// Pins are rated afresh, so that they never hold the results of an older release.
const outcomes = shallowRef<readonly { pin: Snapshot; analysis?: Analysis; fault?: string }[]>([]);
watchEffect(() => {
  const ratePin = async (pin: Snapshot): Promise<(typeof outcomes.value)[0]> => {
    const { result, faults } = await analyse(pin);
    return { pin, analysis: result, fault: faults?.[0].message };
  };
  void Promise.all(pins.value.map(ratePin)).then((all) => (outcomes.value = all));
});

const columns = computed(() => [
  ...(rated.value ? [{ title: isStale.value ? 'Now (stale)' : 'Now', analysis: rated.value.analysis, pin: null }] : []),
  ...outcomes.value.flatMap(({ pin, analysis }) =>
    analysis ? { title: titleOf(contentOf(pin.text)), analysis, pin } : [],
  ),
]);

const sections = computed((): Section[] => {
  const all = columns.value.map(({ analysis }) => analysis);
  const rows = [
    {
      label: 'Layers',
      unit: '',
      values: all.map(({ stack }) => stack.map(({ text }) => text.replace(/; emissivity.*/, '')).join('\n')),
    },
    { label: 'Rated as', unit: '', values: all.map(({ setting }) => setting) },
    { label: 'Warnings', unit: '', values: all.map(({ rating }) => String(rating.warnings.length)) },
  ];
  return [
    { title: 'Design', rows },
    ...ratingSections(
      all.map(({ rating }) => rating),
      units.value,
    ),
  ];
});

const isMain = ({ title }: Section): boolean => !/^(Share|Light|Temperatures)/.test(title);

function open(pin: Snapshot): void {
  const others = current.value.files.filter(
    ({ name }) => !pin.files.some((file) => file.name.toLowerCase() === name.toLowerCase()),
  );
  openSnapshot({ text: pin.text, files: [...others, ...pin.files] });
}

function unpin(pin: Snapshot): void {
  update({ pins: pins.value.filter((other) => other !== pin) });
}
</script>

<template>
  <section v-if="pins.length > 0" class="panel whole compare" aria-label="Comparison">
    <h2>Comparison</h2>
    <template v-for="({ pin, fault }, at) in outcomes" :key="at">
      <p v-if="fault" class="fault">
        A pinned design cannot be rated: {{ fault }}
        <button type="button" class="small" @click="open(pin)">Open</button>
        <button type="button" class="small" @click="unpin(pin)">Unpin</button>
      </p>
    </template>
    <SectionTables
      v-slot="{ index }"
      :sections="sections.filter(isMain)"
      :columns="columns.map(({ title }) => title)"
      label="Pinned designs"
    >
      {{ columns[index].title }}
      <div v-for="pin in columns[index].pin ? [columns[index].pin] : []" :key="pin.text" class="pin-buttons">
        <button type="button" class="small" :aria-label="`Open ${columns[index].title}`" @click="open(pin)">
          Open
        </button>
        <button type="button" class="small" :aria-label="`Unpin ${columns[index].title}`" @click="unpin(pin)">
          Unpin
        </button>
      </div>
    </SectionTables>
    <details class="more">
      <summary>Light and temperatures</summary>
      <SectionTables
        :sections="sections.filter((one) => !isMain(one))"
        :columns="columns.map(({ title }) => title)"
        label="More of the pinned designs"
      />
    </details>
  </section>
</template>
