% The peers in SWI-Prolog. Each goal reads data.pl in the current folder, and prints its answers
% and its microseconds of CPU time as JSON.

:- use_module(library(http/json)).

report(Dict) :-
    set_stream(user_output, encoding(utf8)),
    json_write_dict(user_output, Dict, [width(0)]).

% The time of Goal for each member of Cases, in the best of some rounds.
timed(Rounds, Goal, Cases, Microseconds) :-
    length(Cases, Count),
    aggregate_all(min(Seconds),
                  ( between(1, Rounds, _),
                    garbage_collect,
                    statistics(cputime, Start),
                    forall(member(Case, Cases), call(Goal, Case)),
                    statistics(cputime, End),
                    Seconds is End - Start ),
                  Best),
    Microseconds is Best / Count * 1e6.


% Fetching, as in the paper's section 3.4. The table of addresses is in memory, which saves the
% paper's first disk access. The data is wanted(Ids), and then the exported entry/2 facts.

:- dynamic address/3.

fetch(Rounds) :-
    open('data.pl', read, Text),
    read_term(Text, wanted(Ids), []),
    setup_call_cleanup(open('data.fast', write, Out, [type(binary)]),
                       note_addresses(Text, Out),
                       close(Out)),
    open('data.fast', read, Binary, [type(binary)]),
    set_stream(Text, record_position(false)),
    set_stream(Binary, record_position(false)),
    maplist(read_phon(Text), Ids, Phons),
    maplist(fast_phon(Binary), Ids, Phons),
    timed(Rounds, ignoring(read_phon(Text)), Ids, Read),
    timed(Rounds, ignoring(fast_phon(Binary)), Ids, Fast),
    maplist(atom_string, Phons, Answers),
    report(_{answers: Answers, read_term: Read, fast_read: Fast}).

ignoring(Goal, Case) :- call(Goal, Case, _).

note_addresses(Text, Out) :-
    seek(Text, 0, current, TextAt),
    read_term(Text, Term, []),
    (   Term = entry(Id, _)
    ->  seek(Out, 0, current, BinaryAt),
        fast_write(Out, Term),
        assertz(address(Id, TextAt, BinaryAt)),
        note_addresses(Text, Out)
    ;   true
    ).

read_phon(Stream, Id, Phon) :-
    address(Id, At, _),
    seek(Stream, At, bof, _),
    read_term(Stream, entry(_, Graph), []),
    phon(Graph, Phon).

fast_phon(Stream, Id, Phon) :-
    address(Id, _, At),
    seek(Stream, At, bof, _),
    fast_read(Stream, entry(_, Graph)),
    phon(Graph, Phon).

phon(Graph, Phon) :-
    memberchk(head:Tagged, Graph),
    ( Tagged = (_=Head) -> true ; Head = Tagged ),
    memberchk(phon:Phon, Head).


% Retrieval, as in section 3.7: each constraint gives a sorted list of Start+Extra, and the lists
% are intersected. The data is ranges(Key, List) and query(Keys).

retrieve(Rounds) :-
    load_files('data.pl', []),
    findall(Keys, query(Keys), Queries),
    maplist(matching, Queries, Sets),
    maplist(summary, Sets, Answers),
    timed(Rounds, pick, Queries, Time),
    report(_{answers: Answers, time: Time}).

pick(Keys) :-
    matching(Keys, Ranges),
    size(Ranges, 0, Size),
    Nth is random(Size),
    nth_id(Ranges, Nth, _).

matching([Key|Keys], Ranges) :-
    ranges(Key, First),
    foldl(narrow, Keys, First, Ranges).

narrow(Key, Before, After) :-
    ranges(Key, Ranges),
    intersect(Before, Ranges, After).

intersect([], _, []).
intersect([Start+Extra|Rest], Others, Common) :-
    End is Start + Extra,
    intersect(Others, Start, End, Rest, Common).

intersect([], _, _, _, []).
intersect([Start2+Extra2|Rest2], Start, End, Rest, Common) :-
    End2 is Start2 + Extra2,
    (   End2 >= Start, End >= Start2
    ->  First is max(Start, Start2),
        Extra is min(End, End2) - First,
        Common = [First+Extra|More]
    ;   Common = More
    ),
    (   End2 < End
    ->  intersect(Rest2, Start, End, Rest, More)
    ;   intersect(Rest, Start2, End2, Rest2, More)
    ).

size([], Size, Size).
size([_+Extra|Rest], Before, Size) :-
    After is Before + Extra + 1,
    size(Rest, After, Size).

nth_id([Start+Extra|Rest], Nth, Id) :-
    (   Nth =< Extra
    ->  Id is Start + Nth
    ;   Next is Nth - Extra - 1,
        nth_id(Rest, Next, Id)
    ).

summary(Ranges, [Size, Sum]) :-
    size(Ranges, 0, Size),
    aggregate_all(sum((2 * S + E) * (E + 1) // 2), member(S+E, Ranges), Sum).


% Unification of sorted feature lists, with no occurs check. A graph is g(Forward, Pairs) and an
% `or` is o(Forward, Members); Forward is bound to what it became. Lists and terms are
% t(Functor, Arguments). The data is repeats(N) and pair(Primary-Argument, Secondary).

unification(Rounds) :-
    load_files('data.pl', []),
    findall(Primary+Secondary, pair(Primary, Secondary), Pairs),
    maplist(verdict, Pairs, Answers),
    repeats(Repeats),
    length(Laps, Repeats),
    maplist(=(Pairs), Laps),
    append(Laps, Cases),
    timed(Rounds, copied, Cases, Copied),
    timed(Rounds, in_place, Cases, InPlace),
    report(_{answers: Answers, copied: Copied, in_place: InPlace}).

verdict(_-Argument+Secondary, Verdict) :-
    ( \+ unify(Argument, Secondary) -> Verdict = false ; Verdict = true ).

copied(Pair) :-
    copy_term(Pair, Copy),
    in_place(Copy).

in_place(_-Argument+Secondary) :-
    ( unify(Argument, Secondary) -> true ; true ).

unify(A0, B0) :-
    resolve(A0, A),
    resolve(B0, B),
    (   var(A) -> A = B
    ;   var(B) -> B = A
    ;   same_term(A, B) -> true
    ;   atomic(A) -> ( atomic(B) -> A == B ; B = o(A, Members), memberchk(A, Members) )
    ;   combine(A, B)
    ).

resolve(Value, Resolved) :-
    (   compound(Value), arg(1, Value, Next), nonvar(Next), \+ Value = t(_, _)
    ->  resolve(Next, Resolved)
    ;   Resolved = Value
    ).

combine(g(Both, As), g(Both, Bs)) :-
    Both = g(_, Pairs),
    merge_pairs(As, Bs, Pairs).
combine(o(Both, As), B) :-
    (   atomic(B)
    ->  memberchk(B, As),
        Both = B
    ;   B = o(Both, Bs),
        ord_intersection(As, Bs, Common),
        ( Common = [Only] -> Both = Only ; Common \== [], Both = o(_, Common) )
    ).
combine(t(Functor, As), t(Functor, Bs)) :-
    maplist(unify, As, Bs).

merge_pairs([], Bs, Bs).
merge_pairs([F-A|As], Bs, Pairs) :-
    (   Bs = [G-B|Rest]
    ->  compare(Order, F, G),
        (   Order == (=) -> Pairs = [F-A|More], unify(A, B), merge_pairs(As, Rest, More)
        ;   Order == (<) -> Pairs = [F-A|More], merge_pairs(As, Bs, More)
        ;   Pairs = [G-B|More], merge_pairs([F-A|As], Rest, More)
        )
    ;   Pairs = [F-A|As]
    ).
