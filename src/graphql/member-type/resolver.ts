import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { MemberType } from '../../domain/policy.js';
import { saveMemberType } from '../../services/settings/save-member-type.js';
import { optional, required } from '../common/describe.js';
import { payload } from '../common/payload.js';
import type { RequestContext } from '../context.js';
import { MemberTypeInput } from './inputs.js';
import { MemberTypeNode, MemberTypePayload } from './types.js';

@Resolver()
export class MemberTypeResolver {
  @Query(() => [MemberTypeNode], required('Every kind of member, oldest first. Public.'))
  memberTypes(@Ctx() { policy }: RequestContext): readonly MemberType[] {
    return policy.memberTypes;
  }

  @Mutation(
    () => MemberTypePayload,
    optional('Creates the type with this code, or changes the given fields of it. For admins.'),
  )
  saveMemberType(
    @Ctx() context: RequestContext,
    @Arg('code', () => String, required('1 to 50 characters, in any letter case.')) code: string,
    @Arg('input', () => MemberTypeInput, required('What to set.')) input: MemberTypeInput,
  ): Promise<MemberTypePayload> {
    return payload(async () => ({ memberType: await saveMemberType(context, code, input) }));
  }
}
