format: 1
label: "8.12.2.25"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,2,-1,-1,1,1,0,0], [-1,-1,0,2,0,2,-1,-1], [-1,0,2,0,-1,1,1,2], [-1,0,2,0,1,-1,1,-2], [-1,1,0,2,0,-2,-1,1], [0,-1,-1,1,2,0,2,1], [0,-1,1,-1,2,0,-2,1]]
primitive: true
components: ["8.12.2.25"]
transpose: "8.12.2.28"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.44"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [4,5,8,-1,-2,-7,6,-3], columns: [-3,-8,1,-7,-6,5,4,2]}, {rows: [3,-6,-1,-5,4,2,-8,7], columns: [-6,-4,8,2,7,1,-5,-3]}, {rows: [2,1,6,5,4,3,-8,-7], columns: [1,-2,3,4,-5,-6,7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
