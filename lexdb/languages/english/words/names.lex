# Names.

words person_name gender=feminine inference=female: weight
  Mary       5
  Anna       5
  Emma       5
  Sarah      5
  Alice      2
  Laura      2
  Lucy       2
  Julia      2
  Olivia     2
  Kate       2
  Susan      2
  Jane       2
  Helen      2
  Maria      2
  Emily      2
  Lisa       2
  Rachel     0.7
  Nina       0.7
  Sophia     0.7
  Grace      0.7
  Hannah     0.7
  Linda      0.7
  Karen      0.7
  Amy        0.7
  Clara      0.7
  Ellen      0.7
  Abigail    0
  Alexandra  0
  Alicia     0
  Allison    0
  Amanda     0
  Amelia     0
  Andrea     0
  Angela     0
  Ann        0
  Anne       0
  Ava        0
  Barbara    0
  Becky      0
  Beth       0
  Bethany    0
  Betty      0
  Beverly    0
  Brenda     0
  Carla      0
  Carmen     0
  Carol      0
  Caroline   0
  Carolyn    0
  Catherine  0
  Charlotte  0
  Cheryl     0
  Chloe      0
  Christina  0
  Christine  0
  Cindy      0
  Claire     0
  Colleen    0
  Connie     0
  Cynthia    0
  Dana       0
  Danielle   0
  Dawn       0
  Deborah    0
  Debra      0
  Denise     0
  Diana      0
  Diane      0
  Donna      0
  Dorothy    0
  Elaine     0
  Eleanor    0
  Elizabeth  0
  Ella       0
  Erin       0
  Eva        0
  Evelyn     0
  Florence   0
  Gina       0
  Gloria     0
  Heather    0
  Heidi      0
  Holly      0
  Irene      0
  Isabella   0
  Jacqueline 0
  Janet      0
  Janice     0
  Jennifer   0
  Jessica    0
  Jill       0
  Joan       0
  Joyce      0
  Judy       0
  Julie      0
  Katherine  0
  Kathleen   0
  Kayla      0
  Kimberly   0
  Kristen    0
  Leslie     0
  Lily       0
  Lori       0
  Margaret   0
  Marie      0
  Martha     0
  Megan      0
  Melanie    0
  Melinda    0
  Melissa    0
  Meredith   0
  Mia        0
  Michelle   0
  Monica     0
  Nancy      0
  Naomi      0
  Natalie    0
  Nicole     0
  Pamela     0
  Patricia   0
  Paula      0
  Rebecca    0
  Regina     0
  Renee      0
  Rhonda     0
  Rose       0
  Ruth       0
  Sally      0
  Samantha   0
  Sandra     0
  Sara       0
  Sharon     0
  Sheila     0
  Sherry     0
  Sonia      0
  Stacy      0
  Stephanie  0
  Sue        0
  Suzanne    0
  Tamara     0
  Tammy      0
  Tanya      0
  Tara       0
  Teresa     0
  Theresa    0
  Tiffany    0
  Tina       0
  Tracy      0
  Valerie    0
  Vanessa    0
  Veronica   0
  Victoria   0
  Virginia   0
  Wendy      0
  Zoe        0

words person_name gender=masculine inference=male: weight
  Tom         5
  John        5
  Peter       5
  David       5
  Paul        2
  James       2
  Daniel      2
  Michael     2
  Jack        2
  Ben         2
  Sam         2
  George      2
  Robert      2
  Henry       2
  Adam        2
  Oliver      0.7
  Liam        0.7
  Noah        0.7
  Eric        0.7
  Simon       0.7
  Luke        0.7
  Oscar       0.7
  Martin      0.7
  Carlos      0.7
  Omar        0.7
  Aaron       0
  Alan        0
  Albert      0
  Alexander   0
  Andrew      0
  Anthony     0
  Arthur      0
  Barry       0
  Benjamin    0
  Bill        0
  Bob         0
  Brad        0
  Bradley     0
  Brett       0
  Brian       0
  Bruce       0
  Carl        0
  Chad        0
  Charles     0
  Christopher 0
  Craig       0
  Curtis      0
  Dan         0
  Dave        0
  Dennis      0
  Derek       0
  Donald      0
  Douglas     0
  Edward      0
  Ethan       0
  Frank       0
  Fred        0
  Gary        0
  Gerald      0
  Greg        0
  Gregory     0
  Guy         0
  Harry       0
  Ian         0
  Jacob       0
  Jason       0
  Jeff        0
  Jeffrey     0
  Jerry       0
  Jim         0
  Joe         0
  Joel        0
  Jonathan    0
  Joseph      0
  Joshua      0
  Keith       0
  Ken         0
  Kenneth     0
  Kevin       0
  Larry       0
  Lawrence    0
  Lucas       0
  Marcus      0
  Mark        0
  Matt        0
  Matthew     0
  Max         0
  Mike        0
  Mitchell    0
  Nathan      0
  Nick        0
  Patrick     0
  Philip      0
  Phillip     0
  Ralph       0
  Randy       0
  Raymond     0
  Richard     0
  Rick        0
  Rodney      0
  Roger       0
  Ronald      0
  Roy         0
  Russell     0
  Ryan        0
  Samuel      0
  Scott       0
  Stephen     0
  Steve       0
  Steven      0
  Ted         0
  Theodore    0
  Thomas      0
  Tim         0
  Timothy     0
  Todd        0
  Tony        0
  Travis      0
  Victor      0
  Vincent     0
  Walter      0
  Wayne       0
  William     0

words person_name weight=0:
  Brown
  Dad
  God
  Grandma
  Grandpa
  Johnson
  Jones
  Miller
  Mom
  Smith
  Taylor
  White
  Wilson

words place_name: weight
  London          5
  Paris           5
  Boston          2
  Chicago         2
  "New York"      2
  Rome            2
  Berlin          2
  Tokyo           2
  Amsterdam       0.7
  Madrid          0.7
  Sydney          0.7
  Dublin          0.7
  Toronto         0.7
  Vienna          0.7
  Washington      0
  Moscow          0
  Beijing         0
  Houston         0
  Seattle         0
  "Los Angeles"   0
  "San Francisco" 0

words place_name sort=country: weight
  France      2
  Italy       2
  Spain       2
  Canada      2
  Germany     2
  Japan       2
  England     2
  China       0.7
  India       0.7
  Mexico      0.7
  Brazil      0.7
  Australia   0.7
  Ireland     0.7
  Scotland    0.7
  Greece      0.7
  Egypt       0.7
  Norway      0.7
  America     0
  Europe      0
  Africa      0
  Asia        0
  Russia      0
  Britain     0
  Sweden      0
  Poland      0
  Turkey      0
  Korea       0
  Iraq        0
  Iran        0
  Israel      0
  California  0
  Texas       0
  Florida     0
  Holland     0
  Belgium     0
  Portugal    0
  Switzerland 0

words language_name: weight
  English    5
  French     5
  Spanish    5
  German     2
  Italian    2
  Chinese    2
  Japanese   2
  Dutch      0.7
  Russian    0.7
  Arabic     0.7
  Greek      0.7
  Portuguese 0.7
  Latin      0.7

words organisation_name weight=0:
  Congress
  NASA
  NATO

words any_name weight=0:
  Christmas
  Earth
  Easter
  Halloween
  Mars
  Thanksgiving
