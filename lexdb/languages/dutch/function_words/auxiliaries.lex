# The function words of grammar/auxiliaries.lex.

hebben: perfect_auxiliary, perfect_infinitive
zijn: perfect_of_change, perfect_infinitive + to_be

worden: passive_auxiliary

krijgen: receiving_auxiliary

zijn: perfect_passive forms=finite
zijn: progressive forms=finite

te: te_marker
"aan het": progressive_marker

zitten: posture_verb, posture_in_cluster forms=finite|participle weight=3
staan: posture_verb, posture_in_cluster forms=finite|participle weight=0.5
liggen: posture_verb, posture_in_cluster forms=finite|participle weight=0.1
lopen: posture_verb, posture_in_cluster auxiliary=hebben forms=finite weight=0

table modal: stem second third inverted past past_plural participle
  kunnen kan  kunt|kan kan  kun|kan kon   konden  gekund
  moeten moet moet     moet moet    moest moesten gemoeten
  mogen  mag  mag      mag  mag     mocht mochten gemogen
  willen wil  wilt|wil wil  wil     wilde wilden  gewild
  zullen zal  zult|zal zal  zul|zal zou   zouden  -

kunnen: modal_verb kind=work|sport|deed|motion|speech weight=2
moeten: modal_verb kind=work|deed|motion|speech weight=3
mogen: modal_verb subject=actor kind=leisure|motion|deed|work weight=0.7

willen: volition_verb subject=animate|actor kind=act
willen: volition_verb + informal_past weight=0

zullen: future_auxiliary forms=finite kind=work|deed|motion|speech|climate

gaan: aspectual_verb kind=work|leisure|climate weight=3
blijven: aspectual_verb kind=leisure|climate weight=0.6
komen: aspectual_verb kind=work subject=human weight=0.2

lijken: raising_verb forms=finite
schijnen: raising_verb forms=finite
blijken: raising_verb forms=finite auxiliary=zijn
dreigen: raising_verb weight=0
dienen: raising_verb weight=0
horen: raising_verb weight=0
behoren: raising_verb weight=0
komen: raising_verb weight=0
beginnen: raising_verb weight=0
hebben: raising_verb weight=0

proberen: cluster_control_verb weight=2
durven: cluster_control_verb
weten: cluster_control_verb weight=0
weigeren: cluster_control_verb weight=0
trachten: cluster_control_verb weight=0
wensen: cluster_control_verb weight=0

hoeven: need_without_te, need_with_negation, need_before_negation, need_with_negative_subject

zien: perception_verb kind=work|leisure|motion imperative=- weight=2
horen: perception_verb kind=speech imperative=-
laten: perception_verb kind=work|leisure|motion weight=2
voelen: perception_verb weight=0
helpen: perception_verb kind=work weight=0
leren: perception_verb weight=0
doen: perception_verb weight=0

laten: causative_verb
horen: causative_verb
leren: causative_verb

laten: exhortation

zijn: modal_passive + to_be participle=geweest
vallen: modal_passive

willen: transitive_verb + lone_modal object=food|drink|possession known=no
willen: clause_verb + lone_modal content=act
willen: clause_verb + lone_modal + informal_past weight=0
willen: direction_verb + lone_modal weight=0
kunnen: intransitive_verb + lone_modal, transitive_verb + lone_modal, direction_verb + lone_modal weight=0
moeten: intransitive_verb + lone_modal, transitive_verb + lone_modal, direction_verb + lone_modal weight=0
mogen: intransitive_verb + lone_modal, transitive_verb + lone_modal, direction_verb + lone_modal weight=0

geboren: passive_only participle=geboren object=human|infant kind=change

words cluster_control_verb weight=0:
  besluiten
  beweren
  denken
  hopen
  menen
  pogen
  vergeten
  verzuimen
  wagen
  zeggen

plegen: raising_verb weight=0
