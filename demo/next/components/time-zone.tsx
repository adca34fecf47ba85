'use client';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { EnumPicker } from 'enum-picker/react';
import { useState } from 'react';
import { searchTimeZones } from '../lib/time-zones';

export function TimeZone() {
  const [query, setQuery] = useState('');
  const { data, isFetching } = useQuery({
    queryKey: ['time zones', query],
    queryFn: () => searchTimeZones(query),
    placeholderData: keepPreviousData,
  });

  return (
    <EnumPicker
      id="zone"
      name="zone"
      label="Time zone"
      manualSearch
      searchDelay={150}
      onQueryChange={setQuery}
      options={data}
      optionsLoading={isFetching}
    />
  );
}
