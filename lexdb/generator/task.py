"""A request, translated into one lexicon's entries and graphs."""

from collections.abc import Callable, Collection, Sequence
from copy import copy
from functools import partial
from typing import NamedTuple

from pyroaring import FrozenBitMap

from lexdb.cache import cached_property
from lexdb.core.copying import nested, read
from lexdb.core.nodes import Atom
from lexdb.core.pools import Pool
from lexdb.core.sampling import Sampler
from lexdb.core.skeleton import Skeleton
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.generator.families import Families
from lexdb.generator.heads import Head
from lexdb.generator.lengths import Categories
from lexdb.generator.nesting import coordinators_of, hosts_of
from lexdb.generator.positions import Placement
from lexdb.generator.request import Impossible, Request
from lexdb.generator.sampler import sampler_for
from lexdb.generator.structure import RequestedStructure
from lexdb.graph import split_path
from lexdb.model import CATEGORY, Start
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.store.ranges import union
from lexdb.store.reader import Store
from lexdb.suggestions import did_you_mean


class Root(NamedTuple):
    """A kind of sentence, with the features that the request adds to it."""

    start: Start
    skeleton: Skeleton
    category: Categories
    least: int  # the fewest words in such a sentence


class Task:
    """What every search for one request needs. It raises at once what it can see is impossible."""

    def __init__(self, lexicon: Lexicon, request: Request, wider: "Task | None" = None) -> None:
        """`wider` is a task with more conditions, whose heads need not grow again."""
        self.request = request
        self.store = store = store_of(lexicon)
        require_grammar(store, "generate")
        self.families = families = Families.of(store, request.evenly)
        self.grammar = families.grammar
        sort = store.grammar.sort_feature
        #: The features that are left out of every graph.
        self.ignored = SYMBOLS.mask([sort] if sort and not request.sorts else [])
        self.features = self._features()
        self.structure = RequestedStructure(request, families)
        #: The entries that the vocabulary and the exclusions leave.
        self.allowed = allowed = self._allowed()
        #: The heads that have been asked for, by their kind and name.
        self.grown: dict[tuple[str, str], Head] = {}
        if wider is not None and wider.allowed == allowed:
            self.sampler: Sampler = wider.sampler
            self.grown = wider.grown
        elif allowed is store.index.everything:
            key = sampler_for, request.evenly
            self.sampler = store.attachment(key, lambda _: sampler_for(families, allowed))
        else:
            self.sampler = sampler_for(families, allowed)
        for name in request.concepts:
            self._concept(name)  # a misspelt one is named before any other obstacle
        self.roots = self._roots()
        self.root_weights = [root.start.weight for root in self.roots]
        self._check_length()
        self.heads = self._heads()
        for placement in self.structure.required:
            self.placement_head(placement)
        for kind, _, most in request.depth:
            if most:
                self.nesting_head(kind)

    def part(self, heads: Sequence[Head], root: Root | None = None) -> "Task":
        """The task of a part of a sentence, which has these heads and no least length."""
        part = copy(self)
        part.heads, part.request = tuple(heads), self.request._replace(min_words=None)
        if root is not None:
            part.roots, part.root_weights = [root], [1.0]
        return part

    def nesting_head(self, kind: str) -> Head:
        """The entries that take a kind of phrase."""
        return self._head("kind of phrase", kind, lambda: hosts_of(self.store, kind))

    def placement_head(self, placement: Placement) -> Head:
        """The entries that a required position must have."""
        if placement.kind:
            return self.nesting_head(placement.kind)
        kind = "word" if placement.is_word else "construction"
        return self._head(kind, placement.name, lambda: placement.ids)

    @cached_property
    def coordinators(self) -> Pool:
        """The entries that join two sentences."""
        names = {name for root in self.roots for name in root.category}
        ids = coordinators_of(self.store, names) & self.families.drawable & self.allowed
        return self.sampler.pool_of(ids, False, self.families.all)

    @cached_property
    def usable(self) -> FrozenBitMap:
        """The entries that a sentence may have without an argument that names them."""
        return union([self.families.drawable, *(head.reach[0] for head in self.heads)])

    def _allowed(self) -> FrozenBitMap:
        request, index = self.request, self.store.index
        allowed = index.everything
        if request.vocabulary is not None:
            kinds = ("lemma", "phon")
            listed = union(index.word(kind, word) for word in request.vocabulary for kind in kinds)
            free = self.families.function_words if request.function_words else self.families.silent
            allowed = union([listed, free, self.families.silent])
        for name in request.without:
            allowed = allowed - self.families.made_by(name)
        return allowed

    def _heads(self) -> tuple[Head, ...]:
        request, made_by = self.request, self.families.made_by
        return (
            *(self._head("concept", n, partial(self._concept, n)) for n in request.concepts),
            *(self._head("construction", n, partial(made_by, n)) for n in request.constructions),
        )

    def _head(self, kind: str, name: str, find: Callable[[], FrozenBitMap]) -> Head:
        """A head, grown once. It is impossible if it has no entries, or they have no place."""
        if (kind, name) in self.grown:
            return self.grown[kind, name]
        request, ids = self.request, find()
        if not ids:
            raise Impossible(f"impossible: no entry has the {kind} {name!r}")
        if not ids.intersect(self.allowed):
            excluded = [n for n in request.without if ids.intersect(self.families.made_by(n))]
            causes = [f"the exclusion of {other!r}" for other in excluded]
            causes += ["the vocabulary"] if request.vocabulary is not None else []
            raise Impossible(
                f"impossible: no entry with the {kind} {name!r} is left by {' and '.join(causes)}"
            )
        if kind == "kind of phrase":  # it names no entry, so it brings in none of weight 0
            ids = ids & self.families.drawable or ids
        head = Head(name, ids & self.allowed, is_concept=kind in ("concept", "word"))
        self._check_reach(head, kind)
        head.grow(
            self.sampler, self.ignored, self.store.grammar.sort_feature if request.sorts else None
        )
        return self.grown.setdefault((kind, name), head)

    def _concept(self, name: str) -> FrozenBitMap:
        """The entries with this concept. A lemma or a form will do where there is none."""
        index = self.store.index
        for kind in ("concept", "lemma", "phon"):
            if name and (ids := index.word(kind, name)):
                return ids
        hint = did_you_mean(name, index.keys("concept", name[:1]))
        raise Impossible(f"impossible: no entry has the concept {name!r}{hint}")

    def _features(self) -> list[tuple[tuple[str, ...], Atom]]:
        index = self.store.index
        features = list(self.request.features)
        if (tense := self.request.tense) is not None:
            path = next(
                (path for path in self.store.grammar.tense_paths if index.values(path)), None
            )
            if path is None:
                raise Impossible(f"impossible: the grammar has no tense, so not {tense!r}")
            features.append((path, tense))
        for path, value in features:
            stated = _values_of_feature(self.store, path)
            if not stated:
                hint = _path_hint(path, index.paths())
                raise LexdbError(f"no entry has the feature {path}{hint}")
            if value not in stated:
                known = ", ".join(map(str, stated[:12]))
                raise Impossible(f"impossible: no entry has {path}={value}; there are {known}")
        return [(split_path(path), value) for path, value in features]

    def _roots(self) -> list[Root]:
        force = self.request.force
        # A start of this force only tells the parser what a phrase that stands alone looks like.
        starts = [start for start in self.store.grammar.starts if start.force != "phrase"]
        if not starts:
            raise Impossible("impossible: the grammar declares no start, so it has no sentences")
        chosen = [start for start in starts if force in (None, start.force)]
        if not chosen:
            known = ", ".join(dict.fromkeys(start.force for start in starts))
            raise Impossible(f"impossible: the grammar has no force {force!r}, only {known}")
        chosen = [start for start in chosen if start.weight > 0] or [
            start._replace(weight=1.0) for start in chosen
        ]
        roots = [root for start in chosen if (root := self._root(start))]
        if not roots:
            wanted = ", ".join(f"{'.'.join(path)}={value}" for path, value in self.features)
            raise Impossible(f"impossible: no {force or 'sentence'} has {wanted} at its root")
        return roots

    def _root(self, start: Start) -> Root | None:
        unifier = Unifier(self.ignored)
        root = unifier.instantiate(Skeleton(start.graph))
        for path, value in self.features:
            if not unifier.unify(root, nested(unifier, unifier.add(unifier.cell_of(value)), path)):
                return None
        category = unifier.value(root, CATEGORY)
        members = category if isinstance(category, frozenset) else [category]
        names = tuple(sorted(str(name) for name in members if name is not None))
        return Root(start, Skeleton(read(unifier, root)), names, self.families.lengths.least(names))

    def _check_reach(self, head: Head, kind: str) -> None:
        reached = self.families.lengths.under(root.category for root in self.roots)
        shapes = self.store.shapes_in(head.reach[0])
        if not any(self.families.patterns[shape] in reached for shape in shapes):
            raise Impossible(
                f"impossible: the {kind} {head.name!r} is the obstacle;"
                f" no {self.request.force or 'sentence'} has a place for its category"
            )

    def _check_length(self) -> None:
        request, lengths = self.request, self.families.lengths
        if request.max_words is not None:
            least = min(root.least for root in self.roots)
            if least > request.most:
                raise Impossible(
                    f"impossible: the maximum of {request.most} words is the obstacle;"
                    f" no sentence has fewer than {least}"
                )
        if request.min_words is not None:
            most = max(lengths.most(root.category) for root in self.roots)
            if most < request.fewest:
                raise Impossible(
                    f"impossible: the minimum of {request.fewest} words is the obstacle;"
                    f" no sentence has more than {most}"
                )


def _values_of_feature(store: Store, path: str) -> list[Atom]:
    """The values at a path. A root may also get one from below, under the same last name."""
    index, last = store.index, path.rpartition(".")[2]
    paths = index.paths()
    if path not in paths and not any(other.endswith("." + path) for other in paths):
        return []
    if not any(other.partition(".")[0] == path.partition(".")[0] for other in paths):
        return []
    alike = (other for other in paths if other.rpartition(".")[2] == last)
    return list(dict.fromkeys(value for other in alike for value in index.values(other)))


def _path_hint(path: str, paths: Collection[str]) -> str:
    """The shortest of a root's own paths that end in this one, or else a near spelling."""
    whole = [each for each in paths if each.endswith("." + path) and not each.startswith("arg.")]
    if whole:
        return f"; give its whole path: {', '.join(sorted(whole, key=len)[:4])}"
    return did_you_mean(path, paths)
