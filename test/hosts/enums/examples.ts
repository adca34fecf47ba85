/** The examples of docs/enums.md. They are run by enums.test.js, and compiled with the type tests. */
import { FieldDescriptorProto_LabelSchema } from '@bufbuild/protobuf/wkt';
import { type } from 'arktype';
import { pgEnum, pgTable, text } from 'drizzle-orm/pg-core';
import { fromEnum, humanize } from 'enum-picker/core';
import { GraphQLEnumType } from 'graphql';
import * as v from 'valibot';
import { z } from 'zod';

export enum Status {
  Active = 'ACTIVE',
  OnLeave = 'ON_LEAVE',
}
export const Role = { Admin: 'ADMIN', GuestUser: 'GUEST_USER' } as const;

export const status = fromEnum(Status); // 'ON_LEAVE' is "On Leave"
export const role = fromEnum(Role); // 'GUEST_USER' is "Guest User"

export const size = fromEnum(['SMALL', 'EXTRA_LARGE']); // 'EXTRA_LARGE' is "Extra Large"

const Employee = z.object({ status: z.enum(Status).optional() });
export const zod = fromEnum(Employee.shape.status); // 'ON_LEAVE' is "On Leave"
export const valibot = fromEnum(v.nullable(v.picklist(['day', 'late_night']))); // 'late_night' is "Late Night"

const moodEnum = pgEnum('mood', ['calm', 'very_happy']);
const posts = pgTable('posts', { state: text({ enum: ['draft', 'in_review'] }) });
export const mood = fromEnum(moodEnum); // 'very_happy' is "Very Happy"
export const state = fromEnum(posts.state); // 'in_review' is "In Review"

export const channel = fromEnum(type("'email' | 'text_message' | null")); // 'text_message' is "Text Message"

export const field = fromEnum(FieldDescriptorProto_LabelSchema); // 3 is "Repeated"

const Episode = new GraphQLEnumType({
  name: 'Episode',
  values: { NEW_HOPE: { value: 4, description: 'From 1977' }, HOLIDAY: { deprecationReason: 'Withdrawn' } },
});
export const episode = fromEnum(Episode); // 'NEW_HOPE' is "New Hope"

enum Plan {
  PLAN_UNSPECIFIED = 0,
  PLAN_FREE = 1,
  PLAN_SMALL_TEAM = 2,
  UNRECOGNIZED = -1,
}
const settings = {
  nameToLabel: (name: string) => humanize(name.replace('PLAN_', '').toLowerCase()),
  exclude: [Plan.PLAN_UNSPECIFIED, Plan.UNRECOGNIZED],
};
export const plan = fromEnum(Plan, settings); // 2 is "Small Team"
