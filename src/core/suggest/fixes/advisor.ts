import type { DtoInput } from '../../types/dto';
import type { Fix, Rejection } from '../../types/fix';
import { findStack } from '../stack';
import { findCuts } from './cuts';
import { prove } from './prove';
import { type Edge, labelOf } from './relations';
import { otherSide } from './sides';
import { STRATEGIES } from './strategies/strategies';
import { listed, type Strategy } from './strategies/strategy';
import { createSubject, type Subject } from './subject';

/** Suggests the fixes of one payload on one stack. Each is proven when it is first asked for. */
export class Advisor {
  /** The relations to cut, as `Order.customer`. */
  readonly cuts: string[] = [];
  /** The type that an endpoint at the other end of the first loop returns. */
  readonly otherType?: string;
  private readonly subject?: Subject;
  private readonly edges: Edge[] = [];
  private readonly strategies: Strategy[] = [];
  private readonly outcomes: (Fix | Rejection)[] = [];

  constructor(
    private readonly input: DtoInput,
    stackName: string,
  ) {
    const stack = findStack(stackName);
    if (input.analysis.cycles.cyclic.length === 0 && !input.binding) return;
    this.subject = createSubject(input, stack);
    this.edges = findCuts(this.subject);
    if (this.edges.length === 0) return;
    this.cuts = this.edges.map(labelOf);
    this.otherType = otherSide(this.subject, this.edges).type.name;
    this.strategies = STRATEGIES.filter(({ libraries }) => libraries.includes(stack.library));
  }

  /** How many kinds of fix there are to try. */
  get count(): number {
    return this.strategies.length;
  }

  /** What stands between this payload and a fix, or what the fixes cannot know, in a sentence or two. */
  get situation(): string {
    const { analysis, binding } = this.input;
    const isCyclic =
      analysis.cycles.cyclic.length > 0 && (!analysis.isSketch || analysis.error !== undefined);
    const cuts = listed(this.cuts);
    if (this.cuts.length > 0) {
      if (!isCyclic) return `The source allows a loop, which cutting ${cuts} ends.`;
      const hidesMore = !binding && (analysis.isSketch || analysis.fold?.cause === 'runaway');
      const ending = hidesMore
        ? 'the loops in sight. Entity source would show any further ones'
        : 'every loop';
      return `Cutting ${cuts} ends ${ending}.`;
    }
    if (isCyclic && binding)
      return 'With this source and stack the loop ends already. DTOs can still be exported.';
    if (isCyclic || analysis.error?.cyclic) {
      return 'No field of the loop is named, so there is nothing to annotate. Paste the response body, or open your entity classes.';
    }
    return 'There is no loop to fix. DTOs can still be exported.';
  }

  /** The first `count` kinds of fix, tried and ranked. */
  suggest(count = this.count): { fixes: Fix[]; rejections: Rejection[] } {
    for (const strategy of this.strategies.slice(this.outcomes.length, count)) {
      this.outcomes.push(prove(this.subject!, strategy, this.edges));
    }
    const fixes = this.outcomes.filter((outcome) => 'rules' in outcome);
    return {
      fixes: fixes.sort((a, b) => Number(a.isLastResort) - Number(b.isLastResort)),
      rejections: this.outcomes.filter((outcome) => 'reason' in outcome),
    };
  }
}
