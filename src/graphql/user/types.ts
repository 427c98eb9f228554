import { Field, ObjectType } from 'type-graphql';
import type { Role, User } from '../../domain/user.js';
import { connectionType } from '../common/connection.js';
import { describeEnum, optional, record, required } from '../common/describe.js';
import { Payload } from '../common/payload.js';
import { DateTime } from '../common/scalars.js';
import { NodeType } from '../node/types.js';

export const RoleEnum = describeEnum<Role>('Role', 'What a user may do. May gain values.', {
  ADMIN: 'Everything, including settings, users, suspensions and waivers.',
  LIBRARIAN: 'The catalogue, members and the desk. With ADMIN, "staff".',
  MEMBER: 'The catalogue and their own records.',
});

@NodeType('User', 'An account that can sign in.')
export class UserNode {
  @Field(() => String, required('Unique in any letter case.')) username!: string;
  @Field(() => RoleEnum, required('What they may do.')) role!: Role;
  @Field(() => Boolean, required('A disabled user cannot sign in.')) disabled!: boolean;
}

export const UserConnection = connectionType('User', () => UserNode);

@ObjectType(record('The outcome of creating or changing a user.'))
export class UserPayload extends Payload {
  @Field(() => UserNode, optional('The user as they are now. Null when refused.')) user?: User;
}

@ObjectType(record('The outcome of signing in.'))
export class LoginPayload extends UserPayload {
  @Field(() => String, optional('For `Authorization: Bearer`. Null when refused.')) token?: string;
  @Field(() => DateTime, optional('When the token stops working. Null when refused.')) expiresAt?: Date;
}

@ObjectType(record('The outcome of signing out.'))
export class LogoutPayload {
  @Field(() => Boolean, required('True once the token no longer works.')) success!: boolean;
}
