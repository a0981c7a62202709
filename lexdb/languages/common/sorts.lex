# What kinds of things words are about. Sorts bind the generator and rank the parser's readings.

sorts in sort

sort entity
sort concrete, abstract, place, time, happening < entity

sort animate, thing, substance, body_part, heavenly_body < concrete
sort actor < entity                                 # whatever can decide, say or own
sort human < animate, actor
sort adult, child < human
sort private_person, professional < adult
sort relative, individual < private_person          # a relative is somebody's: mother, friend
sort infant, animal < animate                       # a baby does little of what humans do
sort pet, farm_animal, wild_animal, bird, fish, insect < animal
sort organisation < actor
sort company, authority, team < organisation
sort limb, organ < body_part

sort artifact, plant, natural_object < thing
sort tree, flower < plant
sort portable, furniture, vehicle, opening, machine, structure < artifact
sort seat, surface, furnishing < furniture
sort car, bicycle, boat, public_transport < vehicle
sort tool, device, clothing, container, toy, instrument < portable
sort picture, text, valuable, linen, belonging < portable
sort garment, accessory < clothing
sort luggage, vessel < container
sort publication, passage, message, document < text
sort book, periodical < publication

sort food, drink, material, medicine < substance
sort fruit, vegetable, pastry, dish, cold_food, ingredient < food
sort hot_drink, cold_drink < drink

sort building, room, area, settlement, country, road, water < place
sort home, venue < building
sort grounds, landscape < area

sort period, moment, season, day, month < time

sort gathering, activity, incident, weather < happening
sort party, meeting, show, contest < gathering
sort task, journey, game < activity
sort mishap, crime < incident

sort information, idea, problem, feeling, quality, money < abstract
sort language, field, sound, illness, unit, proposition < abstract
sort notion < abstract                              # too vague for any verb to ask for it
sort story, news, statement, question, fact < information
sort plan, opinion, regulation < idea
sort funds, charge < money
sort music, noise < sound
sort song, instrumental < music
sort distance, heaviness, currency < unit
sort length, range < distance

# Groups that cut across the tree, named for what verbs do with their members.
sort goods, possession, topic, destination, mammal, owned < entity
sort tool, device, clothing, luggage, toy, instrument, valuable, belonging < possession
sort possession, furniture, car, bicycle, machine, publication, linen, flower < goods
sort fruit, vegetable, pastry, cold_food < goods
sort plan, problem, mishap, crime, journey, party, contest < topic
sort venue, grounds, settlement, country < destination
sort pet, farm_animal, wild_animal < mammal
sort relative, infant, pet, body_part, portable, furniture, car, bicycle, boat, machine < owned
sort home, room, story, statement, question, plan, opinion, problem, funds, feeling, quality < owned

# The sorts of verbs, which adverbs and prepositions select.
sort eventuality
sort state, being, position, climate < eventuality   # know, be ill, lie, rain
sort change, act < eventuality                       # a change happens to its subject: fall, receive
sort motion, speech, work, leisure, perception, deed < act
sort travel, arrival < motion                        # cycle; come home, leave
sort pastime, sport, sitting < leisure               # dance; skate; read
