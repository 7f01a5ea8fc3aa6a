format: 1
label: "8.25.3.104"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,0,-1,0,1,-2,-1], [-2,0,3,-1,1,0,3,1], [-1,-1,1,3,-2,3,0,0], [-1,0,-1,2,3,0,-1,3], [-1,1,0,3,0,-3,1,-2], [0,-2,3,0,1,-1,-3,-1], [0,-1,-1,0,3,2,1,-3]]
primitive: true
components: ["8.25.3.104"]
transpose: "8.25.3.105"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.44"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [4,-6,8,-1,-7,2,5,-3], columns: [-6,-4,5,2,-3,1,-8,7]}, {rows: [3,-7,-2,-5,6,8,-1,4], columns: [-7,-3,1,-8,4,-5,-2,-6]}, {rows: [2,1,3,6,5,4,-7,-8], columns: [1,-2,7,4,8,-6,3,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
